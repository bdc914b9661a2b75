export { reserveFields, settle } from './layout.ts';
export { FORM_PAIRS, type Marks, METHOD_SEEN } from './marks.ts';
