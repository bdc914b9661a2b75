import { type Content, type Html, html } from './html.ts';

export interface Field {
  name: string;
  label: string;
  /** An input's type, or `textarea`. Default: `text`. */
  type?: 'textarea' | 'date' | 'file' | 'password';
  required?: boolean;
  /** Makes it a list of these values and their labels. */
  options?: Record<string, string>;
  /** Offered while typing. Other values can be typed too. */
  suggestions?: string[];
  /** More attributes of the control. */
  attributes?: Html;
}

export interface Form {
  title: string;
  action: string;
  /** Goes into `_method`. Default: POST. */
  method?: 'PUT' | 'DELETE';
  /** Goes into `_if_match`. */
  tag?: string | undefined;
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

function control({ name, type, required, options, suggestions, attributes }: Field, value: string, faulty: boolean) {
  const shared = html`id="field-${name}" name="${name}" ${required && html`required`} ${attributes}
    ${faulty && html`aria-invalid="true" aria-describedby="fault-${name}"`}`;
  // A parser drops the first line break in a textarea, so the text's own must not be the first.
  if (type === 'textarea') return html`<textarea ${shared} rows="4" dir="auto">\n${value}</textarea>`;
  if (options) {
    const choices = Object.entries(options).map(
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
  return html`<input type="${picksDate ? 'date' : 'text'}" ${shared} value="${value}" dir="auto">`;
}

function labelled(field: Field, form: Form): Html {
  const fault = form.faults?.get(field.name);
  return html`<div class="field">
    <label for="field-${field.name}">${field.label}</label>
    ${control(field, textOf(form.values, field.name), fault !== undefined)}
    ${fault && html`<small class="fault" id="fault-${field.name}">${fault.replace(/\.?$/, '.')}</small>`}
  </div>`;
}

function hidden(name: string, value: string | undefined): Content {
  return value && html`<input type="hidden" name="${name}" value="${value}">`;
}

/** The hidden fields come first, so that the middlewares find them ahead of any file. */
export function form(spec: Form, { token }: Visitor): Html {
  const upload = spec.fields.some(({ type }) => type === 'file');
  return html`<form method="post" action="${spec.action}" aria-label="${spec.title}"
    ${upload && html`enctype="multipart/form-data"`}>
    ${hidden('_method', spec.method)}${hidden('_header', token)}${hidden('_if_match', spec.tag)}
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
