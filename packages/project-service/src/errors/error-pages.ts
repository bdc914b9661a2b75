import { STATUS_CODES } from 'node:http';
import { formBodyForPut } from '@restwell/form-body-for-put';
import type { ErrorRequestHandler, Request, Response } from 'express';
import { isHttpError } from 'http-errors';
import { prefersHtml } from '../media-types.ts';
import { FormError, readSession } from '../pages/forms.ts';
import { fieldText, formCard, type Session } from '../pages/views/forms.ts';
import { type Content, html } from '../pages/views/html.ts';
import { link, sendPage, type View } from '../pages/views/layout.ts';
import { card, definitionList, sideBySide } from '../pages/views/parts.ts';
import type { FormRetry } from '../pages/views/retries.ts';
import { LOGIN_URL, PROJECTS_URL } from '../urls.ts';
import { toHttpError } from './store-errors.ts';

function summarize(error: unknown): ErrorSummary {
  const fieldErrors = new Map<string, string>();
  if (!isHttpError(error)) return { status: 500, message: 'The service failed. The cause is in its log.', fieldErrors };
  if (!error.expose)
    return { status: error.status, message: 'The service is unavailable. Try again soon.', fieldErrors };
  for (const issue of error.errors ?? []) if (!fieldErrors.has(issue.name)) fieldErrors.set(issue.name, issue.detail);
  return { status: error.status, message: error.message, fieldErrors };
}

/** Responds to a browser's error with an HTML page. Other clients' errors go on to `problemDetails`. */
export function errorPages(licence: string | undefined, onError: (error: unknown) => void): ErrorRequestHandler {
  const readForm = formBodyForPut();

  async function showError(thrown: unknown, req: Request, res: Response): Promise<void> {
    const retry = thrown instanceof FormError ? thrown.retry : undefined;
    const error = thrown instanceof FormError ? toHttpError(thrown.cause, req) : thrown;
    const summary = summarize(error);
    if (summary.status >= 500) onError(error);
    // Authentication failed before the body was parsed, so parse it here to show what was typed.
    if (summary.status === 401) await new Promise((resolve) => readForm(req, res, resolve));
    const session = readSession(req, licence);
    const typed = req.is(['urlencoded', 'multipart']) ? req.body : undefined;

    res.removeHeader('ETag');
    res.status(summary.status).set({ ...(isHttpError(error) && error.headers), 'Cache-Control': 'no-store' });
    if (!retry) return sendPage(res, errorView(summary, typed), session);
    // The form keeps its old ETag, unless this page shows the user what has changed since.
    if (summary.status !== 412) retry.form.etag = req.headers['if-match'];
    sendPage(res, formErrorView(summary, retry, typed, session), session);
  }

  return function errorPages(error, req, res, next) {
    if (res.headersSent) return next(error);
    res.vary('Accept');
    if (prefersHtml(req)) showError(error, req, res).catch(next);
    else next(error);
  };
}

export interface ErrorSummary {
  status: number;
  message: string;
  /** The validation message of each invalid field, by field name. */
  fieldErrors: Map<string, string>;
}

const alert = (message: Content) => html`<p class="alert" role="alert">${message}</p>`;

/** Shows a rejected form again, with the error and everything that was typed. */
export function formErrorView(
  summary: ErrorSummary,
  retry: FormRetry,
  typed: object | undefined,
  session: Session,
): View {
  const { form, back, advice, current } = retry;
  const { fieldErrors } = summary;
  const fieldNamed = (name: string) => form.fields.find((field) => field.name === name);
  const allMarked = fieldErrors.size > 0 && [...fieldErrors.keys()].every(fieldNamed);
  const message = advice ?? (allMarked ? 'Nothing was changed. Correct what is marked below.' : summary.message);
  const formAgain = [
    formCard({ values: typed, fieldErrors, ...form }, session),
    html`<p>${link(['Cancel', back])}</p>`,
  ];
  const content = current
    ? [alert(message), sideBySide(card('Stored now', definitionList(current)), formAgain)]
    : html`<div class="narrow">${alert(message)}${formAgain}</div>`;
  return { title: form.method === 'DELETE' ? 'Not deleted' : 'Not saved', content };
}

/** An error page with no form. It still shows what was typed, so that the user can copy it. */
export function errorView({ status, message }: ErrorSummary, typed: object | undefined): View {
  const fields = Object.keys(typed ?? {})
    .filter((name) => !name.startsWith('_') && name !== 'licence')
    .map((name): [string, string] => [name, fieldText(typed, name)])
    .filter(([, text]) => text !== '');
  const content = html`<div class="narrow">
    ${alert(status === 401 ? 'You are not signed in, or the page was from an earlier sign-in.' : message)}
    ${fields.length > 0 && card('What you typed', definitionList(fields))}
    <p>${link(status === 401 ? ['Sign in', LOGIN_URL] : ['Go to the projects', PROJECTS_URL])}</p>
  </div>`;
  return { title: STATUS_CODES[status] ?? 'Error', content };
}
