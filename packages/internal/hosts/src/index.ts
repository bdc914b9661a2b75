export { FORM_PAIRS, METHOD_SEEN, messageConstructors, type RequestFlags, useDictionaryMode } from './layout.ts';
export {
  acceptsTextAsBytes,
  getAppSettings,
  getBodyStream,
  getMountedPath,
  isCaseSensitive,
  sendsThroughEnd,
} from './mocks.ts';
export { hasMiscutMount } from './mount-path.ts';
export { USE_PRIVATE_FIELDS } from './private-fields.ts';
export {
  getContentEncoding,
  getHttp2Stream,
  hasBody,
  isAborted,
  isBodyRead,
  isUploading,
  markBodyRead,
} from './request.ts';
export {
  abortResponse,
  countWriters,
  flushBody,
  flushHeaders,
  HEADER_METHODS,
  isClientGone,
  isClosed,
  keepsAlive,
  onResponseClose,
  sealHeaders,
  setStatusMessage,
} from './response.ts';
export { traceRoute } from './tracing.ts';
export {
  divertBody,
  getBufferedBody,
  getBufferedChunks,
  isBodyComplete,
  pushBody,
  resumeUpload,
  shouldWaitForBody,
} from './unread-body.ts';
