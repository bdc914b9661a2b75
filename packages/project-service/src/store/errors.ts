type Reason = 'missing' | 'taken' | 'stale' | 'invalid';

/** A write that the stored data does not allow. Nothing was changed. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';
  readonly reason: Reason;
  /** The field at fault, if one is. */
  readonly field: string | undefined;

  constructor(reason: Reason, message: string, field?: string) {
    super(message);
    this.reason = reason;
    this.field = field;
  }
}

export function missing(noun: string, key: string | number): Refusal {
  return new Refusal('missing', `There is no ${noun} ${JSON.stringify(key)}.`);
}

/** Asked inside a write's transaction whether it may go on, given the item's version if the item exists. */
export type Condition = (version: number | undefined) => boolean;

export function stale(noun: string, version: number | undefined): Refusal {
  return new Refusal('stale', `The ${noun} ${version === undefined ? 'does not exist' : 'has changed'}.`);
}

/** The database cannot be used just now. The same call may succeed later. */
export class Unavailable extends Error {
  override readonly name: string = 'Unavailable';

  constructor(cause: unknown) {
    // A connection that failed at each of a host's addresses has a code but no message.
    const { message, code } = cause as NodeJS.ErrnoException;
    super(message || code, { cause });
  }
}
