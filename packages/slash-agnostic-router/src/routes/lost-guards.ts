import type { RouteDeclaration } from '../declaring/declarations.ts';
import { warn } from '../declaring/warnings.ts';
import { overlap } from '../paths/overlap.ts';
import { compareRanks, type Form } from '../paths/pattern.ts';
import type { Route } from './route.ts';

interface Declared {
  readonly route: Route;
  readonly forms: readonly Form[];
  readonly notes: RouteDeclaration['notes'];
}

/**
 * Under `express.Router`, `all('/admin/*rest', auth)` guards the routes declared after it. Here a more specific route
 * wins, and the guard would be lost in silence. Each such route is reported once, with the first that passes it by.
 */
export class LostGuards {
  readonly #suspects: Declared[] = [];

  consider(later: Declared): void {
    for (const earlier of this.#suspects) {
      if (earlier.notes.isReported || !passesBy(later, earlier)) continue;
      earlier.notes.isReported = true;
      report(earlier.route, later.route);
    }
    const isWide = later.route.method === 'ALL' || later.forms.some(({ segments }) => segments.at(-1)?.kind === 'rest');
    if (isWide && mayPassOn(later.route.handlers.findLast(({ length }) => length !== 4))) this.#suspects.push(later);
  }
}

/** It declares `next`, or is a wrapper that hands all its arguments on. */
function mayPassOn(handler: ((...args: never[]) => unknown) | undefined): boolean {
  if (!handler) return false;
  return handler.length === 3 || /^[^(]*\([^(){}[\]]*\.\.\.|\barguments\b(?!\s*[:'"])/.test(String(handler));
}

function passesBy({ route: later, forms }: Declared, { route: earlier, forms: earlierForms }: Declared): boolean {
  if (earlier.method !== later.method && earlier.method !== 'ALL' && later.method !== 'ALL') return false;
  const leadOnOnePath =
    later.conditions.length - earlier.conditions.length ||
    Number(earlier.method === 'ALL') - Number(later.method === 'ALL');
  return forms.some((form) =>
    earlierForms.some((other) => (compareRanks(form, other) || leadOnOnePath) > 0 && overlap(form, other)),
  );
}

function report(earlier: Route, later: Route): void {
  const prefix = earlier.path.replace(/\{?\/\{?[^/{]*\*.*$/, '');
  const resource = prefix === '' || prefix === '/' ? 'router' : `router.resource('${prefix}')`;
  warn(
    `${earlier.method} ${earlier.path} does not run ahead of ${later.method} ${later.path}, as the most specific ` +
      `route wins. If it is a guard, write ${resource}.use(guard). If it is a fallback, declare it last.`,
    'RESTWELL_LOST_GUARD',
  );
}
