import { type Key, parse, type Text, type Token } from 'path-to-regexp';

/** A path as OpenAPI writes it. */
export interface Template {
  readonly path: string;
  /** The path without its variables' names. OpenAPI allows only one path of a shape. */
  readonly shape: string;
  /** `name` is unique within the template; `declared` is the name in the pattern. */
  readonly variables: readonly { readonly name: string; readonly declared: string; readonly isWildcard: boolean }[];
}

/** The templates of a route's pattern. OpenAPI has no optional parts, so each choice among them gets its own. */
export function templatesOf(pattern: string): Template[] {
  const { tokens } = parse(pattern, { encodePath: (text) => text.replace(/[^!-~]+|[{}?#]/g, encodeURIComponent) });
  const byShape = new Map<string, Template>();
  for (const template of choicesOf(tokens).map(templateOf)) {
    if (!byShape.has(template.shape)) byShape.set(template.shape, template);
  }
  return [...byShape.values()];
}

/** Splits a mount path ahead of its first variable. A server's URL takes the start, and every path the rest. */
export function splitBase(basePath: string): { server: string; prefix: string } {
  const base = basePath.replace(/\/$/, '').replace(/(?<=\/)\{([^/:*{}]+)\}(?=\/|$)/g, ':"$1"');
  const origin = /^https?:\/\/[^/]*/.exec(base)?.[0] ?? '';
  const variableAt = base.slice(origin.length).search(/\/[^/]*[:*]/);
  const cut = variableAt === -1 ? base.length : origin.length + variableAt;
  return { server: base.slice(0, cut), prefix: base.slice(cut) };
}

function choicesOf([token, ...rest]: readonly Token[]): (Text | Key)[][] {
  if (!token) return [[]];
  const starts = token.type === 'group' ? [...choicesOf(token.tokens), []] : [[token]];
  const ends = choicesOf(rest);
  return starts.flatMap((start) => ends.map((end) => [...start, ...end]));
}

function templateOf(parts: readonly (Text | Key)[]): Template {
  const variables: Template['variables'][number][] = [];
  let path = '';
  for (const part of parts) {
    if (part.type === 'text') {
      path += part.value;
      continue;
    }
    let name = part.name;
    for (let n = 2; variables.some((other) => other.name === name); n++) name = `${part.name}${n}`;
    variables.push({ name, declared: part.name, isWildcard: part.type === 'wildcard' });
    path += `{${name}}`;
  }
  path ||= '/';
  return { path, shape: path.replace(/\{[^}]*\}/g, '{}'), variables };
}
