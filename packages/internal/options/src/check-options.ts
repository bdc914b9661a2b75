import { object, type Rule } from './rules.ts';

/** Throws a `TypeError` that names the first unknown or bad option. One that is `undefined` counts as left out. */
export function validateOptions(factory: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!object.test(options)) throw new TypeError(`${factory}: the options must be an object`);
  for (const [name, value] of Object.entries(options as object)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      throw new TypeError(`${factory}: unknown option "${name}"; it takes ${Object.keys(rules).join(', ') || 'none'}`);
    }
    if (value !== undefined && !rule.test(value)) {
      throw new TypeError(`${factory}: the option "${name}" must be ${rule.expected}`);
    }
  }
}
