export { queryOf, searchOf } from './query.ts';
export { eachPair, FORM_TYPE, spellingsOf, unescapeAscii, unescapeBytes, withoutUtf8Mark } from './urlencoded.ts';
