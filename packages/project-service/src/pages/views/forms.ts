import { type Content, type Html, html } from './html.ts';

export interface Field {
  name: string;
  label: string;
  /** An input's type, or `textarea`. Default: `text`. */
  type?: 'textarea' | 'date' | 'file' | 'password' | 'search';
  required?: boolean;
  /** Makes the field a `<select>` with these values and labels. */
  options?: [value: string, label: string][];
  /** Suggested while the user types. Other values are allowed too. */
  suggestions?: string[];
  /** Extra HTML attributes of the control. */
  attributes?: Html;
}

export interface Form {
  title: string;
  action: string;
  /** Sent as the hidden field `_method`. Default: POST. */
  method?: 'PUT' | 'PATCH' | 'DELETE';
  /** Sent as the hidden field `_if_match`. */
  etag?: string | undefined;
  /** More hidden fields. */
  hidden?: Record<string, string | undefined>;
  fields: Field[];
  values?: object | undefined;
  /** The validation message of each invalid field, by field name. */
  fieldErrors?: Map<string, string>;
  submit: string;
}

/** The browser's session, as far as a page needs it. */
export interface Session {
  /** The CSRF token, sent as the hidden field `_header`. It is set only after signing in. */
  token?: string | undefined;
}

/** A field's text, from an item or from a posted body. A value that is not a string gives ''. */
export function fieldText(values: object | undefined, name: string): string {
  const value = (values as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'string' ? value : '';
}

function control(field: Field, id: string, value: string, invalid: boolean): Html {
  const { name, type, required, options, suggestions, attributes } = field;
  const shared = html`id="${id}" name="${name}" ${required && html`required`} ${attributes}
    ${invalid && html`aria-invalid="true" aria-describedby="error-${name}"`}`;
  // HTML drops a line break right after <textarea>, so one is added to protect the text's own.
  if (type === 'textarea') return html`<textarea ${shared} rows="4" dir="auto">\n${value}</textarea>`;
  if (options) {
    const choices = options.map(
      ([key, label]) => html`<option value="${key}" ${key === value && html`selected`}>${label}</option>`,
    );
    return html`<select ${shared}>${choices}</select>`;
  }
  if (type === 'file' || type === 'password') return html`<input type="${type}" ${shared}>`;
  if (suggestions) {
    return html`<input ${shared} value="${value}" list="list-${name}" autocomplete="off" dir="auto">
      <datalist id="list-${name}">${suggestions.map((each) => html`<option value="${each}">`)}</datalist>`;
  }
  // A date picker would erase a value that it cannot parse, so such a value gets a text input.
  const picksDate = type === 'date' && !invalid && /^(\d{4}-\d\d-\d\d)?$/.test(value);
  return html`<input type="${picksDate || type === 'search' ? type : 'text'}" ${shared} value="${value}" dir="auto">`;
}

/** A control with its label and its error. `prefix` keeps the ids of two forms on one page distinct. */
export function labelledField(field: Field, form: Pick<Form, 'values' | 'fieldErrors'>, prefix = 'field'): Html {
  const fieldError = form.fieldErrors?.get(field.name);
  const id = `${prefix}-${field.name}`;
  return html`<div class="field">
    <label for="${id}">${field.label}</label>
    ${control(field, id, fieldText(form.values, field.name), fieldError !== undefined)}
    ${fieldError && html`<small class="error" id="error-${field.name}">${fieldError.replace(/\.?$/, '.')}</small>`}
  </div>`;
}

/** Hidden fields come first in a form, so that the middlewares find them before any uploaded file. */
export function hiddenFields(spec: Pick<Form, 'method' | 'etag' | 'hidden'>, { token }: Session): Content {
  return Object.entries({ _method: spec.method, _header: token, _if_match: spec.etag, ...spec.hidden }).map(
    ([name, value]) => value && html`<input type="hidden" name="${name}" value="${value}">`,
  );
}

export function form(spec: Form, session: Session): Html {
  const upload = spec.fields.some(({ type }) => type === 'file');
  return html`<form method="post" action="${spec.action}" aria-label="${spec.title}"
    ${upload && html`enctype="multipart/form-data"`}>
    ${hiddenFields(spec, session)}
    ${spec.fields.map((field) => labelledField(field, spec))}
    <button ${spec.method === 'DELETE' && html`class="danger"`}>${spec.submit}</button>
  </form>`;
}

export function formCard(spec: Form, session: Session): Html {
  return html`<section class="card" id="form"><h2>${spec.title}</h2>${form(spec, session)}</section>`;
}

/** The button is inside a closed <details>, which asks for confirmation without JavaScript. */
export function deleteCard(spec: Form, warning: string, session: Session): Html {
  return html`<details class="card"><summary>${spec.title}…</summary><p>${warning}</p>${form(spec, session)}</details>`;
}
