// The same stack, where zod compiles each schema that is made after this import.
import 'zod/compile';

export { listen } from './restwell-zod.mjs';
