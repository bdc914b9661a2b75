// How text spells a number or a boolean. Each gives `undefined` for text that is none.

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const TRUE = /^(?:true|1|on|yes)$/i;
const FALSE = /^(?:false|0|off|no)$/i;

/** It may lie outside the safe range. Adding 0 turns -0 into 0. */
export function integerIn(text: string): number | undefined {
  return INTEGER.test(text) ? Number(text) + 0 : undefined;
}

export function decimalIn(text: string): number | undefined {
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) + 0 : undefined;
}

export function booleanIn(text: string): boolean | undefined {
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : undefined;
}
