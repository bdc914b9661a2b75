import type { IncomingMessage } from 'node:http';
import { memoize } from '@restwell/internal/media-types';
import type { Rule } from '@restwell/internal/options';
import accepts from 'accepts';

export const languageList: Rule = {
  expected: "a list of one or more language tags, such as ['en', 'zh-CN']",
  test: (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((tag) => typeof tag === 'string' && /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag)),
};

const asking = (header: string): accepts.Accepts =>
  accepts({ headers: { 'accept-language': header } } as IncomingMessage);
const primaryOf = (tag: string): string => tag.toLowerCase().replace(/[^a-z].*/s, '');

/** For a fixed list of languages, a cached function from `Accept-Language` to one of them. */
export function languageChooser(languages: readonly string[]): (header: string) => string {
  const offers = [...languages];

  /** `en-GB` is nearer to `en-US` than to any other language, unless `q=0` rules that out. */
  function byPrimarySubtag(header: string): string | undefined {
    const orAnyOther = asking(`${header},*`);
    const allowed = offers.filter((offer) => orAnyOther.languages([offer]));
    for (const primary of asking(header).languages().map(primaryOf)) {
      const kin = allowed.find((offer) => primaryOf(offer) === primary);
      if (kin) return kin;
    }
    return undefined;
  }

  return memoize((given) => {
    // Clients that send their system's locale write `zh_CN` or `zh_CN.UTF-8`, and those that format by it `q=0,5`.
    const header = given.replace(/_([a-z\d]+)(?:\.[\w-]+)?/gi, '-$1').replace(/(q=\d),(?=\d)/gi, '$1.');
    return asking(header).languages(offers) || byPrimarySubtag(header) || (offers[0] as string);
  });
}
