export { queryOf, searchOf } from './query.ts';
export { eachPair, FORM_TYPE, unescapeBytes, withoutUtf8Mark } from './urlencoded.ts';
