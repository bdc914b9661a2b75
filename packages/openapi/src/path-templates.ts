import { type Key, parse, type Text, type Token } from 'path-to-regexp';

export interface PathParameter {
  /** Its name in the template, where each name is unique. */
  readonly name: string;
  /** Its name in the route's pattern, which may repeat. */
  readonly declaredName: string;
  readonly isWildcard: boolean;
}

/** A path as OpenAPI writes it, such as `/books/{id}`. */
export interface PathTemplate {
  readonly path: string;
  /** The path without its parameters' names, such as `/books/{}`. OpenAPI allows only one path of each shape. */
  readonly shape: string;
  readonly parameters: readonly PathParameter[];
}

/** The templates for a route's pattern. OpenAPI has no optional parts, so `/books{/:id}` gives two templates. */
export function expandPattern(pattern: string): PathTemplate[] {
  const { tokens } = parse(pattern, { encodePath: (text) => text.replace(/[^!-~]+|[{}?#]/g, encodeURIComponent) });
  const byShape = new Map<string, PathTemplate>();
  for (const template of expandGroups(tokens).map(toTemplate)) {
    if (!byShape.has(template.shape)) byShape.set(template.shape, template);
  }
  return [...byShape.values()];
}

/** Splits `/t/:tenant` before its first parameter: `/t` is the server's URL, and `/:tenant` goes before every path. */
export function splitBasePath(basePath: string): { server: string; prefix: string } {
  const base = basePath.replace(/\/$/, '').replace(/(?<=\/)\{([^/:*{}]+)\}(?=\/|$)/g, ':"$1"');
  const origin = /^https?:\/\/[^/]*/.exec(base)?.[0] ?? '';
  const parameterAt = base.slice(origin.length).search(/\/[^/]*[:*]/);
  const cut = parameterAt === -1 ? base.length : origin.length + parameterAt;
  return { server: base.slice(0, cut), prefix: base.slice(cut) };
}

/** Every way to include or leave out the optional groups. */
function expandGroups([token, ...rest]: readonly Token[]): (Text | Key)[][] {
  if (!token) return [[]];
  const starts = token.type === 'group' ? [...expandGroups(token.tokens), []] : [[token]];
  const ends = expandGroups(rest);
  return starts.flatMap((start) => ends.map((end) => [...start, ...end]));
}

function toTemplate(parts: readonly (Text | Key)[]): PathTemplate {
  const parameters: PathParameter[] = [];
  let path = '';
  for (const part of parts) {
    if (part.type === 'text') {
      path += part.value;
      continue;
    }
    let name = part.name;
    for (let n = 2; parameters.some((other) => other.name === name); n++) name = `${part.name}${n}`;
    parameters.push({ name, declaredName: part.name, isWildcard: part.type === 'wildcard' });
    path += `{${name}}`;
  }
  path ||= '/';
  return { path, shape: path.replace(/\{[^}]*\}/g, '{}'), parameters };
}
