export { event, type StreamEvent } from './event.ts';
export { getItemFormat, isBytes, isSequenceType, toBytes } from './formats.ts';
export { discardSource, isIterable, isNodeStream, isWebStream, sendItems } from './send-items.ts';
export { HEADERS_DELAY_MS } from './writer.ts';
