type Reason = 'missing' | 'taken' | 'stale' | 'invalid';

/** The stored data does not allow the request. Nothing was changed. */
export class StoreError extends Error {
  override readonly name: string = 'StoreError';
  readonly reason: Reason;
  /** The field that caused the error, if one did. */
  readonly field: string | undefined;

  constructor(reason: Reason, message: string, field?: string) {
    super(message);
    this.reason = reason;
    this.field = field;
  }
}

export function notFoundError(noun: string, key: string | number): StoreError {
  return new StoreError('missing', `There is no ${noun} ${JSON.stringify(key)}.`);
}

/** `field` is the field of the request that names the user. */
export function unknownUserError(user: string, field: string): StoreError {
  return new StoreError('invalid', `There is no user ${JSON.stringify(user)}.`, field);
}

/** Decides inside a write's transaction whether it may proceed. `version` is `undefined` if the item does not exist. */
export type Precondition = (version: number | undefined) => boolean;

export function staleError(noun: string, version: number | undefined): StoreError {
  return new StoreError('stale', `The ${noun} ${version === undefined ? 'does not exist' : 'has changed'}.`);
}

/** The database cannot be used at the moment. The same call may succeed later. */
export class UnavailableError extends Error {
  override readonly name: string = 'UnavailableError';

  constructor(cause: unknown) {
    // When a connection fails at every IP address of a host, the error has a code but no message.
    const { message, code } = cause as NodeJS.ErrnoException;
    super(message || code, { cause });
  }
}
