export { partsOf, type RouteParts, withParts } from './route-parts.ts';
export { type Traits, traitsOf, withTraits } from './traits.ts';
