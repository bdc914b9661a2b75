/** What a middleware adds to the routes that it serves. */
export interface Traits {
  /** It answers conditional requests. `requiredFor` lists the methods that get 428 without a condition. */
  readonly conditional?: { readonly requiredFor: readonly string[] };
  /** It takes JSON Patch and JSON Merge Patch. */
  readonly patches?: true;
}

/** In the registry, because each package bundles its own copy of this file. */
const TRAITS = /* @__PURE__ */ Symbol.for('restwell.traits');

export function withTraits<Middleware extends object>(middleware: Middleware, traits: Traits): Middleware {
  return Object.defineProperty(middleware, TRAITS, { value: traits });
}

export function traitsOf(middleware: object): Traits {
  return (middleware as { [TRAITS]?: Traits })[TRAITS] ?? {};
}
