import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';

setFlagsFromString('--allow-natives-syntax');

/** Whether V8 lays an object out by a hidden class, and not as a hash table. */
export const hasFastLayout = runInThisContext('(object) => %HasFastProperties(object)');
