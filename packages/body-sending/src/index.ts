export { OWN_TAGGING, sendBody } from './send-body.ts';
export { varyBy } from './vary-by.ts';
