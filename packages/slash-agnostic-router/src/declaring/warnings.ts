import type { LoaderDeclaration } from './declarations.ts';

/** For a declaration that works, but not as its author is likely to think. */
export function warn(message: string, code: string): void {
  process.emitWarning(`slashAgnosticRouter: ${message}`, { type: 'RestwellWarning', code });
}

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

export function warnOfIdleLoaders(declarations: readonly LoaderDeclaration[]): void {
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
