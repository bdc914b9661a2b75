/** XML Schema's namespace for `nil`. */
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** The namespace of `type` and `escaped`, which are written only where the elements alone would be misread. */
export const MARKS = 'urn:restwell:xml';

/** How many elements may stand inside one another. */
export const MAX_DEPTH = 256;
