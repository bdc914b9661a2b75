import { type Fields, fieldsOf } from './fields.ts';

/** Only headers that were received have a `Date`. */
const wereReceived = (headers: Fields): boolean =>
  typeof headers.has === 'function' ? headers.has('date') : headers.date !== undefined;

/** octokit, ofetch, superagent and many more copy their status from an answer that they keep. */
function repeatsResponse(error: Fields, status: number): boolean {
  // got and ky give their errors no status, so one that is there was put there on purpose.
  if (error.name === 'HTTPError' && 'options' in error) return false;
  // A `response` without headers is a body to send, as in Nest's exceptions.
  const response = fieldsOf(error.response);
  return response.headers !== undefined && (response.status ?? response.statusCode) === status;
}

const SHAPES: Readonly<Record<string, (error: Fields) => boolean>> = {
  restClient: (error) => error.name === 'ResponseError',
  axios: (error) => error.isAxiosError === true,
  aws: (error) => '$metadata' in error,
  stripe: (error) => 'rawType' in error && 'raw' in error,
  openai: (error) => 'error' in error && 'headers' in error && ('requestID' in error || 'request_id' in error),
  superagentParser: (error) => 'rawResponse' in error,
  wreck: (error) => error.isBoom === true && fieldsOf(error.data).isResponseError === true,
};

/** Whether an error's status is what another server told us. That, and its headers, are not our client's business. */
export function isFromUpstream(error: Fields, status: number): boolean {
  return (
    repeatsResponse(error, status) ||
    wereReceived(fieldsOf(error.headers)) ||
    Object.values(SHAPES).some((fits) => fits(error))
  );
}
