export { type HiddenMethodOptions, hiddenMethod } from './hidden-method.ts';
