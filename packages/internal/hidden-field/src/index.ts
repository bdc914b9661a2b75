export { crossSiteGuard, origins } from './cross-site.ts';
export { type FieldValues, fieldFinder } from './field-finder.ts';
