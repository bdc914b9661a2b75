// What the packages note on a request. The symbols are in the registry because each package bundles its own copy.

/** `useDictionaryMode` has seen the request, or `createServer` has spared it the prototype swap. */
export const SETTLED: unique symbol = Symbol.for('restwell.settled');

/** A `hiddenMethod` has seen the request. */
export const METHOD_SEEN: unique symbol = Symbol.for('restwell.hiddenMethod');

/** The fields of the form in the order sent, which `req.body` cannot keep. */
export const FORM_PAIRS: unique symbol = Symbol.for('restwell.formPairs');

/** The host has ended the body, but a peek has yet to pass that on. */
export const END_HELD: unique symbol = Symbol.for('restwell.endHeld');

export interface RequestFlags {
  [END_HELD]?: boolean;
  [SETTLED]?: true;
  [METHOD_SEEN]?: boolean;
  [FORM_PAIRS]?: readonly [name: string, value: string][] | undefined;
}
