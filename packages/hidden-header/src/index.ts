export { type HiddenHeaderOptions, hiddenHeader } from './hidden-header.ts';
