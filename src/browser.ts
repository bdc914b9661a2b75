// What `restwell` is to a bundler for browsers, which fails on Node's modules even in files that it would drop.
export * from '@restwell/rest-client';
export * from '@restwell/xml-converter';
