import { STATUS_CODES } from 'node:http';

/** An RFC 9457 problem document, as `problemDetails` writes it. */
export interface Problem {
  /** Always `about:blank`. `code` tells problems of one status apart. */
  type: string;
  /** The reason phrase of the status. */
  title: string;
  status: number;
  /** The error's message. A 5xx has none. */
  detail?: string;
  /** The error's `type`, such as `entity.too.large`. */
  code?: string;
  /** The error's `errors`, such as one entry for each bad value. A 5xx has none. */
  errors?: unknown;
}

type Fields = Readonly<Record<string, unknown>>;

const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

/** The errors of these HTTP clients hold another server's status and headers, which are not our client's business. */
const isFromUpstream = (error: Fields): boolean => error.name === 'ResponseError' || error.isAxiosError === true;

/** What a client may see of anything that was thrown. */
export function describeError(thrown: unknown): { problem: Problem; headers: Fields } {
  const error: Fields = Object(thrown);
  const status = [error.status, error.statusCode].find(isErrorStatus);
  if (status === undefined || isFromUpstream(error)) return { problem: bareProblem(500), headers: {} };

  const problem = bareProblem(status);
  const exposed = status < 500 && error.expose !== false;
  if (exposed && typeof error.message === 'string' && error.message !== '') problem.detail = error.message;
  if (typeof error.type === 'string') problem.code = error.type;
  if (exposed && error.errors !== undefined) problem.errors = error.errors;
  return { problem, headers: typeof error.headers === 'object' ? { ...error.headers } : {} };
}

export function bareProblem(status: number): Problem {
  const title = STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
  return { type: 'about:blank', title, status };
}
