import type { LoaderDeclaration } from './declarations.ts';

/** Emits a process warning about a declaration that works, but probably not as its author expects. */
export function warn(message: string, code: string): void {
  process.emitWarning(`slashAgnosticRouter: ${message}`, { type: 'RestwellWarning', code });
}

/** Express's routers and apps are functions that have the methods `handle` and `route`. */
export function warnOfExpressRouters(handlers: readonly unknown[], path: string): void {
  for (const handler of handlers as Record<string, unknown>[]) {
    if (typeof handler.handle !== 'function' || typeof handler.route !== 'function') continue;
    const given = typeof handler.listen === 'function' ? 'an Express app' : 'an express.Router';
    warn(
      `use() on ${path} was given ${given}. It runs only ahead of this router's own routes, so its routes are never ` +
        'reached. Mount it with app.use(), or make it a slashAgnosticRouter.',
      'RESTWELL_UNREACHED_ROUTER',
    );
  }
}

/** `api.load(…); api.get(…)` looks guarded, but `load` and `authorize` apply only to the resource that they return. */
export function warnOfUnusedLoaders(declarations: readonly LoaderDeclaration[]): void {
  for (const { path, loader } of declarations) {
    if (loader.isAccountedFor) continue;
    loader.isAccountedFor = true;
    const [call, method] = loader.authorizes ? ['authorize()', 'authorize'] : [`load('${loader.name}')`, 'load'];
    warn(
      `${call} on ${path} has no route and no mount, so it never runs and guards nothing. ` +
        `Declare the routes on the resource that ${method}() returns.`,
      'RESTWELL_IDLE_LOADER',
    );
  }
}
