import type { Request } from 'express';

/** A tracer's record of the request in hand. */
export interface ServerSpan {
  /** The route so far. The tracer's Express instrumentation has made it the template of our mount path. */
  readonly route: string | undefined;
  setRoute(route: string, req: Request): void;
}
