// Validates the route options `params`, `query` and `headers`.

import { type FieldOrigin, getFieldOrigin } from '@restwell/internal/schemas/object-fields';
import { getTypeHint } from '@restwell/internal/schemas/read-hints';
import { createTextValidator } from '@restwell/internal/schemas/text-validator';
import type { TypeHint } from '@restwell/internal/schemas/type-hint';
import type { Result } from '@restwell/internal/schemas/validator';
import { setOwnProperty } from '@restwell/internal/values';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request } from 'express';
import type { Mapping } from '../declaring/route-options.ts';
import { PARAMETER_SOURCES, type ParameterSource } from '../declaring/route-options.ts';
import { declarationError } from '../errors.ts';
import type { Handler } from '../step.ts';
import { type Failure, invalidInput } from './errors.ts';
import { headerValue, pathValue, type Values, writableInput } from './input.ts';
import { queryReader } from './query.ts';
import { validateAll } from './value-schema.ts';

const PLACES = { params: 'path', query: 'query', headers: 'header' } as const;

/** One schema to run: a parameter's own, or an object schema for several. */
interface Validation {
  readonly source: ParameterSource;
  /** The parameter's name, or `undefined` for an object schema. */
  readonly name: string | undefined;
  run(req: Request): Result | Promise<Result>;
  store(values: Values, result: unknown): void;
}

/** A handler that reports all validation errors together, or none if there is nothing to validate. */
export function parameterValidator(options: Mapping, allQueryNames: readonly string[]): Handler | undefined {
  const validations = PARAMETER_SOURCES.flatMap((source) =>
    Object.entries(options[source] ?? {}).flatMap(([name, schema]) => {
      const origin = getFieldOrigin(schema);
      // A field that was taken from `routes()` and declared on its own is a schema like any other.
      const isWhole = origin?.names.every(
        (each) => getFieldOrigin(options[source]?.[each] ?? {})?.names === origin.names,
      );
      if (!origin || !isWhole) return parameterValidation(source, name, schema, allQueryNames);
      return name === origin.names[0] ? objectValidation(source, origin, allQueryNames) : [];
    }),
  );
  if (validations.length === 0) return undefined;

  function finish(results: readonly Result[], req: Request, next: NextFunction): void {
    const input = writableInput(req);
    let failures: Failure[] | undefined;
    let index = 0;
    for (const { source, name, store } of validations) {
      const result = results[index++] as Result;
      if (result.issues) failures = [...(failures ?? []), { in: PLACES[source], name, issues: result.issues }];
      else store(input[source], result.value);
    }
    next(failures && invalidInput(failures));
  }

  return function validateParameters(req, _res, next) {
    return validateAll(
      validations,
      (validation) => validation.run(req),
      (results) => finish(results, req, next),
    );
  };
}

function parameterValidation(
  source: ParameterSource,
  name: string,
  schema: StandardSchemaV1,
  allQueryNames: readonly string[],
): Validation {
  const read = createReader(source, name, getTypeHint(schema), allQueryNames);
  const validate = createTextValidator(schema, source === 'query' ? 'query' : 'parameter');
  return {
    source,
    name,
    run: (req) => validate(read(req)),
    store(values, result) {
      values[name] = result;
    },
  };
}

function objectValidation(
  source: ParameterSource,
  { object, names }: FieldOrigin,
  allQueryNames: readonly string[],
): Validation {
  const readers = names.map((name) => ({
    name,
    read: createReader(source, name, getTypeHint(object).field(name), allQueryNames),
  }));
  const validate = createTextValidator(object, source === 'query' ? 'query' : 'parameters');
  return {
    source,
    name: undefined,
    run(req) {
      const sent: Values = {};
      for (const { name, read } of readers) {
        const value = read(req);
        if (value !== undefined) setOwnProperty<unknown>(sent, name, value);
      }
      return validate(sent);
    },
    store(values, result) {
      if (typeof result !== 'object' || result === null || Array.isArray(result)) {
        throw declarationError(
          `the schema for "${source}" must give an object, whose fields go into req.input.${source}`,
        );
      }
      // A resource's schema for the same name may have run before a loader. This one replaces it.
      for (const name of names) if (Object.hasOwn(values, name)) delete values[name];
      Object.assign(values, result);
    },
  };
}

function createReader(
  source: ParameterSource,
  name: string,
  hint: TypeHint,
  allQueryNames: readonly string[],
): (req: Request) => unknown {
  if (source === 'query') return queryReader(name, allQueryNames, hint);
  const lowerCase = name.toLowerCase();
  return source === 'params' ? (req) => pathValue(req, name) : (req) => headerValue(req, lowerCase);
}
