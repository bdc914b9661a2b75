import { getIssuePath } from '@restwell/internal/schemas/validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import createError from 'http-errors';
import type { InputError } from '../errors.ts';

/** The issues that one schema has found. `name` is the parameter, unless the schema covers the whole of `in`. */
export interface Failure {
  readonly in: InputError['in'];
  readonly name?: string | undefined;
  readonly issues: readonly StandardSchemaV1.Issue[];
}

const MAX_LISTED = 100;
const MAX_IN_MESSAGE = 3;
const PARTS = { path: 'path variable', query: 'query parameter', header: 'header', body: 'field' };
const WHOLES = { path: 'The path is', query: 'The query is', header: 'The headers are', body: 'The body is' };

export function invalidInput(failures: readonly Failure[]): Error {
  const errors: InputError[] = [];
  let count = 0;
  for (const { in: place, name, issues } of failures) {
    count += issues.length;
    for (const issue of issues) {
      if (errors.length === MAX_LISTED) break;
      const path = name === undefined ? getIssuePath(issue) : [name, ...getIssuePath(issue)];
      errors.push({ in: place, name: path.join('.'), detail: issue.message });
    }
  }
  const sentences = errors.slice(0, MAX_IN_MESSAGE).map(({ in: place, name, detail }) => {
    const subject = name === '' ? WHOLES[place] : `The ${PARTS[place]} "${name}" is`;
    return `${subject} not valid: ${detail.replace(/\.$/, '')}.`;
  });
  if (count > MAX_IN_MESSAGE) sentences.push(`There are ${count} faults in all.`);
  return createError(400, sentences.join(' '), { type: 'input.invalid', errors });
}

export function tooManyParameters(name: string, limit: number): Error {
  return createError(413, `The query parameter "${name}" has more than ${limit} parts in brackets. Send fewer.`, {
    type: 'parameters.too.many',
  });
}

export function unreadBody(type: string | undefined): Error {
  const sent = type === undefined ? 'without a Content-Type' : `of the type ${JSON.stringify(type.slice(0, 100))}`;
  return createError(415, `This address cannot read a body ${sent}. Send it in a type that the service reads.`, {
    type: 'media.type.unsupported',
  });
}
