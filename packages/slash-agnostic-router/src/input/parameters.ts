import type { Result } from '@restwell/internal/schemas';
import type { NextFunction, Request } from 'express';
import type { Mapping } from '../declaring/route-options.ts';
import { type InputError, invalidInput } from '../errors.ts';
import type { Handler } from '../step.ts';
import { faultsOf } from './faults.ts';
import { writableInput } from './input.ts';
import { queryReader } from './query.ts';
import { headerValue, pathValue } from './sources.ts';
import { TextCheck } from './text/text-check.ts';
import { whenSettled } from './value-schema.ts';

const PLACES = { params: 'path', query: 'query', headers: 'header' } as const;

interface Field {
  readonly map: keyof typeof PLACES;
  readonly name: string;
  readonly check: TextCheck;
  read(req: Request): unknown;
}

/**
 * A handler that checks `params`, `query` and `headers`, and reports all their faults together. There is none for a
 * mapping without them. `queryNames` are all those of the route.
 */
export function parameterValidator(mapping: Mapping, queryNames: readonly string[]): Handler | undefined {
  const fields = (['params', 'query', 'headers'] as const).flatMap((map) =>
    Object.entries(mapping[map] ?? {}).map(([name, schema]): Field => {
      const check = new TextCheck(schema, map !== 'query');
      const key = name.toLowerCase();
      if (map === 'query') return { map, name, check, read: queryReader(name, queryNames, check) };
      return {
        map,
        name,
        check,
        read: map === 'params' ? (req) => pathValue(req, name) : (req) => headerValue(req, key),
      };
    }),
  );
  if (fields.length === 0) return undefined;

  function finish(results: readonly Result[], req: Request, next: NextFunction): void {
    const input = writableInput(req);
    let errors: InputError[] | undefined;
    let index = 0;
    for (const { map, name } of fields) {
      const result = results[index++] as Result;
      if (result.issues) errors = (errors ?? []).concat(faultsOf(result.issues, PLACES[map], [name]));
      else input[map][name] = result.value;
    }
    next(errors && invalidInput(errors));
  }

  return function checkValues(req, _res, next) {
    return whenSettled(
      fields,
      (field) => field.check.run(field.read(req)),
      (results) => finish(results, req, next),
    );
  };
}
