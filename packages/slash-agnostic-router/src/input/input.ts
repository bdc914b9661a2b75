import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request } from 'express';
import type { Mapping } from '../declaring/mapping.ts';
import { type InputError, invalidInput } from '../errors.ts';
import type { Handler } from '../step.ts';
import { headerValue, pathValue, queryValue } from './sources.ts';
import { type Result, whenSettled } from './value-schema.ts';

type Values = Record<string, unknown>;

interface Input {
  readonly params: Values;
  readonly query: Values;
  readonly headers: Values;
  readonly body: unknown;
}

export type InputRequest = Request & { input: Input };

const NO_VALUES = Object.freeze({});

/** `req.input` until a schema has given a result. */
export const NO_INPUT: Input = Object.freeze({
  params: NO_VALUES,
  query: NO_VALUES,
  headers: NO_VALUES,
  body: undefined,
});

const SOURCES = [
  ['params', 'path', pathValue],
  ['query', 'query', queryValue],
  ['headers', 'header', headerValue],
] as const;

/** A handler that checks `params`, `query` and `headers`, and reports all their faults together. */
export function valuesCheck(mapping: Mapping): Handler {
  const fields = SOURCES.flatMap(([map, place, read]) =>
    Object.entries(mapping[map] ?? {}).map(([name, schema]) => {
      const key = map === 'headers' ? name.toLowerCase() : name;
      return { map, place, name, validate: (req: Request) => schema['~standard'].validate(read(req, key)) };
    }),
  );

  function finish(results: readonly Result[], req: Request, next: NextFunction): void {
    const input: Input = { params: {}, query: {}, headers: {}, body: undefined };
    let errors: InputError[] | undefined;
    let index = 0;
    for (const { map, place, name } of fields) {
      const result = results[index++] as Result;
      if (result.issues) errors = (errors ?? []).concat(errorsOf(result.issues, place, [name]));
      else input[map][name] = result.value;
    }
    (req as InputRequest).input = input;
    next(errors && invalidInput(errors));
  }

  return function checkValues(req, _res, next) {
    return whenSettled(
      fields,
      (field) => field.validate(req),
      (results) => finish(results, req, next),
    );
  };
}

/** A handler that checks `req.body`. */
export function bodyCheck(schema: StandardSchemaV1): Handler {
  function finish(result: Result, req: InputRequest, next: NextFunction): void {
    if (!result.issues) {
      const { params, query, headers } = req.input;
      req.input = { params, query, headers, body: result.value };
    }
    next(result.issues && invalidInput(errorsOf(result.issues, 'body', [])));
  }

  return function checkBody(req, _res, next) {
    const result = schema['~standard'].validate(req.body);
    if (result instanceof Promise) return result.then((settled) => finish(settled, req as InputRequest, next));
    return finish(result, req as InputRequest, next);
  };
}

function errorsOf(issues: readonly StandardSchemaV1.Issue[], place: InputError['in'], base: string[]): InputError[] {
  return Array.from(issues, ({ message, path = [] }) => {
    const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
    return { in: place, name: base.concat(keys).join('.'), detail: message };
  });
}
