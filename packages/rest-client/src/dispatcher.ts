// Reads the `dispatcher` of a Request, which is how Node's `fetch` is given a proxy or an agent. A Request has no getter
// for it, and cannot be copied to another URL with it. Unless it is read, a redirect would bypass the proxy.

/** Returns the dispatcher that a Request was made with, if any. */
export function getDispatcher(request: Request): unknown {
  // Node 20 and 22 keep it under a symbol.
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'dispatcher');
  if (key) return Reflect.get(request, key);
  // Only Node's `fetch`, which is undici's, has dispatchers.
  if (!globalThis.process?.versions?.undici) return undefined;
  try {
    return readPrivateField(request, '#dispatcher');
  } catch {
    // Node's permission model forbids the inspector.
    const message = `restClient: an interceptor's "dispatcher" cannot be read here. Set it in the "fetch" option instead.`;
    if (!hasWarned) process.emitWarning(message, { type: 'RestwellWarning', code: 'RESTWELL_DISPATCHER' });
    hasWarned = true;
    return undefined;
  }
}

let hasWarned = false;

/** Node 24 keeps it in a private field, which only the inspector can read. The session is synchronous, and opens no port. */
function readPrivateField(owner: object, name: string): unknown {
  const inspector = process.getBuiltinModule('inspector');
  const session = new inspector.Session();
  session.connect();
  // The inspector passes only ids, so both objects go through this slot. It is not a global, as Jest has its own globals.
  const key = Symbol.for('restwell.slot');
  const slot = `process.getBuiltinModule('inspector')[Symbol.for('${key.description}')]`;
  const post = <Result>(method: string, params: object): Result => {
    let result: unknown;
    session.post(method, params, (_error, value) => (result = value));
    return result as Result;
  };
  try {
    Reflect.set(inspector, key, owner);
    const { objectId } = post<{ result: RemoteObject }>('Runtime.evaluate', { expression: slot }).result;
    const { privateProperties } = post<Properties>('Runtime.getProperties', { objectId, ownProperties: true });
    const field = privateProperties?.find((property) => property.name === name)?.value;
    if (!field?.objectId) return undefined;
    post('Runtime.callFunctionOn', { objectId: field.objectId, functionDeclaration: `function () { ${slot} = this }` });
    return Reflect.get(inspector, key);
  } finally {
    Reflect.deleteProperty(inspector, key);
    session.disconnect();
  }
}

type RemoteObject = { objectId?: string };
type Properties = { privateProperties?: { name: string; value?: RemoteObject }[] };
