export { crossSiteGuard, type FieldValues, fieldFinder, origins } from './field-finder.ts';
