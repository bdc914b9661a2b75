import { misuse } from './misuse.ts';
import { expandTemplate } from './uri-template.ts';
import type { UriVariables, Value } from './variables.ts';

const END_OF_PATH = /\{[?&#]|[?#]/;
const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i;

/** Left to RFC 6570, `DELETE /projects/{name}` with no name would go to the whole collection. */
function checkPathVariable(template: string, name: string, value: Value | undefined): void {
  const texts = typeof value === 'object' ? value.map(([, text]) => text) : [value];
  for (const text of texts) {
    if (text && text !== '.' && text !== '..') continue;
    const fault = text === undefined ? 'missing' : text === '' ? 'empty' : `"${text}", which no address can hold`;
    throw misuse(`the path variable "${name}" of ${template} is ${fault}`);
  }
}

/** Expands an RFC 6570 template. Throws where the result would name another resource than the template does. */
export function expand(template: string, variables: UriVariables | undefined): string {
  const pathEnd = template.search(END_OF_PATH);
  const expanded = expandTemplate(template, variables, (name, value, operator, index) => {
    const isSegment = (pathEnd < 0 || index < pathEnd) && operator !== '.' && operator !== ';';
    if (isSegment) checkPathVariable(template, name, value);
  });
  if (DOT_SEGMENT.test(expanded.replace(/[?#].*/, ''))) {
    throw misuse(`the template ${template} gives a path with a "." or ".." segment`);
  }
  return expanded;
}
