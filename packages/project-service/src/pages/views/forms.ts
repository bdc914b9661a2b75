import { type Content, type Html, html } from './html.ts';

export interface Field {
  name: string;
  label: string;
  /** An input's type, or `textarea`. Default: `text`. */
  type?: 'textarea' | 'date' | 'file' | 'password' | 'search';
  required?: boolean;
  /** Makes it a list of these values and their labels. */
  options?: [value: string, label: string][];
  /** Offered while typing. Other values can be typed too. */
  suggestions?: string[];
  /** More attributes of the control. */
  attributes?: Html;
}

export interface Form {
  title: string;
  action: string;
  /** Goes into `_method`. Default: POST. */
  method?: 'PUT' | 'PATCH' | 'DELETE';
  /** Goes into `_if_match`. */
  tag?: string | undefined;
  /** More hidden fields. */
  hidden?: Record<string, string | undefined>;
  fields: Field[];
  values?: object | undefined;
  /** What is wrong with each field, by name. */
  faults?: Map<string, string>;
  submit: string;
}

/** What a page knows of its reader. */
export interface Visitor {
  /** Goes into `_header`, when the reader has signed in. */
  token?: string | undefined;
}

/** The text of a field among an item's values or those that were posted. */
export function textOf(values: object | undefined, name: string): string {
  const value = (values as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'string' ? value : '';
}

function control(field: Field, id: string, value: string, faulty: boolean): Html {
  const { name, type, required, options, suggestions, attributes } = field;
  const shared = html`id="${id}" name="${name}" ${required && html`required`} ${attributes}
    ${faulty && html`aria-invalid="true" aria-describedby="fault-${name}"`}`;
  // A parser drops the first line break in a textarea, so the text's own must not be the first.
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
  // A date picker would blank what it cannot read.
  const picksDate = type === 'date' && !faulty && /^(\d{4}-\d\d-\d\d)?$/.test(value);
  return html`<input type="${picksDate || type === 'search' ? type : 'text'}" ${shared} value="${value}" dir="auto">`;
}

/** `prefix` keeps apart the ids of two forms on one page. */
export function labelled(field: Field, form: Pick<Form, 'values' | 'faults'>, prefix = 'field'): Html {
  const fault = form.faults?.get(field.name);
  const id = `${prefix}-${field.name}`;
  return html`<div class="field">
    <label for="${id}">${field.label}</label>
    ${control(field, id, textOf(form.values, field.name), fault !== undefined)}
    ${fault && html`<small class="fault" id="fault-${field.name}">${fault.replace(/\.?$/, '.')}</small>`}
  </div>`;
}

/** They come first in a form, so that the middlewares find them ahead of any file. */
export function hiddenFields(spec: Pick<Form, 'method' | 'tag' | 'hidden'>, { token }: Visitor): Content {
  return Object.entries({ _method: spec.method, _header: token, _if_match: spec.tag, ...spec.hidden }).map(
    ([name, value]) => value && html`<input type="hidden" name="${name}" value="${value}">`,
  );
}

export function form(spec: Form, visitor: Visitor): Html {
  const upload = spec.fields.some(({ type }) => type === 'file');
  return html`<form method="post" action="${spec.action}" aria-label="${spec.title}"
    ${upload && html`enctype="multipart/form-data"`}>
    ${hiddenFields(spec, visitor)}
    ${spec.fields.map((field) => labelled(field, spec))}
    <button ${spec.method === 'DELETE' && html`class="danger"`}>${spec.submit}</button>
  </form>`;
}

export function formCard(spec: Form, visitor: Visitor): Html {
  return html`<section class="card" id="form"><h2>${spec.title}</h2>${form(spec, visitor)}</section>`;
}

/** The button is folded away, which asks for confirmation without a script. */
export function deleteCard(spec: Form, warning: string, visitor: Visitor): Html {
  return html`<details class="card"><summary>${spec.title}…</summary><p>${warning}</p>${form(spec, visitor)}</details>`;
}
