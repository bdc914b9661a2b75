import type { Operation } from './document.ts';
import type { Group } from './route.ts';
import { securityOf } from './security.ts';

const distinct = (texts: readonly (string | readonly string[] | undefined)[]): string[] => [
  ...new Set(texts.flatMap((text) => text ?? [])),
];

/** What the mappings of an operation say for the document alone. */
export function notesOf({ members }: Group): Partial<Operation> {
  const mappings = members.map(({ mapping }) => mapping);
  const summary = distinct(mappings.map((each) => each.summary)).join('; ');
  const description = distinct(mappings.map((each) => each.description)).join('\n\n');
  const tags = distinct(mappings.map((each) => each.tags));
  const security = securityOf(mappings);
  return {
    ...(summary !== '' && { summary }),
    ...(description !== '' && { description }),
    ...(tags.length > 0 && { tags }),
    ...(mappings.every((each) => each.deprecated) && { deprecated: true }),
    ...(security && { security }),
  };
}
