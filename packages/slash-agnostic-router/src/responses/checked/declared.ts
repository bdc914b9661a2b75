import { isThenable } from '@restwell/internal/options';
import { createResponseValidator, type Result, type Validate } from '@restwell/internal/schemas';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Mapping } from '../../declaring/route-options.ts';
import { declarationError } from '../../errors.ts';
import { refusedOutput } from '../errors.ts';
import { isSuccess } from '../head.ts';
import type { ItemCheck } from '../items/send-items.ts';

/** What `returns` and `yields` say of a route's answers, worked out at declaration. */
export interface Declared {
  /** The check of each status in `returns`, or `null` where it has no body. */
  readonly bodies: ReadonlyMap<number, Validate | null>;
  /** The check of each item of a 200. */
  readonly checkItem: ItemCheck | undefined;
  /** The status of a value that names none. */
  readonly bareStatus: number;
  /** The status of nothing, unless that is a 404. */
  readonly emptyStatus: number | undefined;
}

export function declaredBy({ returns = {}, yields }: Mapping, route: string): Declared {
  const schemas = '~standard' in returns ? { 200: returns as StandardSchemaV1 } : returns;
  const bodies = new Map(
    Object.entries(schemas).map(([status, schema]) => [Number(status), schema && createResponseValidator(schema)]),
  );
  if (yields && bodies.has(200)) {
    throw declarationError(`${route} has both "yields" and "returns" for the status 200; keep one of them`);
  }
  const successes = [...bodies.keys()].filter(isSuccess);
  const [only = 200, another] = successes.filter((status) => bodies.get(status));
  return {
    bodies,
    checkItem: yields && itemCheck(createResponseValidator(yields), route),
    bareStatus: yields || another ? 200 : only,
    emptyStatus: successes.find((status) => !bodies.get(status)),
  };
}

function itemCheck(validate: Validate, route: string): ItemCheck {
  function outputOf(result: Result): unknown {
    if (result.issues) throw refusedOutput(route, 'an item', result.issues);
    return result.value;
  }

  return function checkItem(item) {
    const result = validate(item);
    return isThenable(result) ? result.then(outputOf) : outputOf(result);
  };
}
