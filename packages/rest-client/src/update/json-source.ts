/** A value in a JSON text, as it is spelled there. */
export interface JsonNode {
  source: string;
  /** Its name in an object, in quotes. */
  key?: string | undefined;
  children: JsonNode[];
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,:"[\]{}]+|[[\]{}]/g;

export const isNumber = (token: string): boolean => /^[-\d]/.test(token);

/** The strings, numbers, literals and brackets of valid JSON. */
export const tokensOf = (json: string): string[] => json.match(TOKEN) ?? [];

/** One spelling for each decimal value, however many digits it has. */
export function exactly(number: string): string {
  const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/i.exec(number) ?? [];
  const digits = `${whole}${fraction}`.replace(/^0+/, '');
  const significant = digits.replace(/(?<!0)0+$/, '');
  return significant ? `${sign}${significant}e${Number(exponent) + digits.length - fraction.length}` : '0';
}

/** Whether reading changes this token's value. An integer of any size is read exactly, as a bigint. */
export const isRounded = (token: string): boolean =>
  isNumber(token) && /[.e]/i.test(token) && exactly(token) !== exactly(String(Number(token)));

/** The tree of valid JSON. */
export function treeOf(json: string): JsonNode {
  const tokens = json.matchAll(TOKEN);
  const take = (): RegExpExecArray => tokens.next().value as RegExpExecArray;

  function nodeAt({ 0: first, index }: RegExpExecArray, key?: string): JsonNode {
    const children: JsonNode[] = [];
    if (first !== '{' && first !== '[') return { source: first, key, children };
    let token = take();
    for (; token[0] !== '}' && token[0] !== ']'; token = take()) {
      children.push(first === '{' ? nodeAt(take(), token[0]) : nodeAt(token));
    }
    return { source: json.slice(index, token.index + 1), key, children };
  }
  return nodeAt(take());
}
