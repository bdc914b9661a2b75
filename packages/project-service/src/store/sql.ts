/** A statement, or a part of one, with a `?` in its text for each of its values. */
export class Sql {
  readonly text: string;
  readonly values: readonly unknown[];

  constructor(text: string, values: readonly unknown[] = []) {
    this.text = text;
    this.values = values;
  }
}

/** Puts another `Sql` into the text. Anything else is sent apart from the text, so it is never read as SQL. */
export function sql(parts: TemplateStringsArray, ...inserts: unknown[]): Sql {
  let text = parts[0] ?? '';
  const values: unknown[] = [];
  for (const [index, insert] of inserts.entries()) {
    if (insert instanceof Sql) values.push(...insert.values);
    else values.push(insert);
    text += (insert instanceof Sql ? insert.text : '?') + parts[index + 1];
  }
  return new Sql(text, values);
}

export function commaSeparated(parts: Sql[]): Sql {
  return parts.reduce((list, part) => sql`${list}, ${part}`);
}

export const NOTHING: Sql = new Sql('');
