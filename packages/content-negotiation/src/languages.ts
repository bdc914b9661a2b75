import type { IncomingMessage } from 'node:http';
import { memoize } from '@restwell/internal/media-types/media-type';
import type { Rule } from '@restwell/internal/options';
import accepts from 'accepts';

export const languageList: Rule = {
  expected: "a list of one or more language tags, such as ['en', 'zh-CN']",
  test: (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((tag) => typeof tag === 'string' && /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag)),
};

/** A longer `Accept-Language` is cut here, because each of its languages is compared with each offer. */
const MAX_LANGUAGES = 64;

/** A language tag, such as `zh-Hans-CN`, and its parts, all in lower case. */
interface Language {
  readonly tag: string;
  readonly primary: string;
  /** The script that the tag names, or else the usual one: `hant` for `zh-TW`. */
  readonly script: string | undefined;
  readonly region: string | undefined;
}

type Offer = Language & { readonly name: string };

/**
 * Returns a cached function from `Accept-Language` to one of the languages: the client's first language that is on offer
 * in the same script, else its first that is on offer in any script, else the first offer.
 */
export function languageChooser(languages: readonly string[]): (header: string) => string {
  const offers = languages.map((name): Offer => ({ ...parseLanguage(name), name }));

  return memoize((sent) => {
    const header = normalize(sent);
    // With `*` added, an offer is unacceptable only if the client has ruled it out with `q=0`.
    const orAnyOther = parseHeader(`${header},*`);
    const allowed = offers.filter(({ name }) => orAnyOther.languages([name]));
    const client = parseHeader(header);
    let inOtherScript: Offer | undefined;

    for (const wanted of client.languages().map(parseLanguage)) {
      const related = allowed.filter(({ primary }) => primary === wanted.primary);
      const names = (wanted.tag === '*' ? allowed : findClosest(related, wanted)).map(({ name }) => name);
      // Among equally close offers, the rest of the header decides.
      if (names[0]) return client.languages(names) || names[0];
      inOtherScript ??= related[0];
    }
    return (inOtherScript ?? (offers[0] as Offer)).name;
  });
}

/** Of the offers in the wanted language, those in its script that come closest to it. */
function findClosest(offers: readonly Offer[], wanted: Language): readonly Offer[] {
  const sameScript = offers.filter(({ script }) => script === wanted.script);
  const closestFirst = [
    sameScript.filter(({ tag }) => tag === wanted.tag),
    sameScript.filter(({ region }) => region !== undefined && region === wanted.region),
    sameScript.filter(({ tag, primary }) => tag !== primary && wanted.tag.startsWith(`${tag}-`)),
    sameScript,
    // A bare language such as `zh` names no script, so it fits any.
    offers.filter(({ tag, primary }) => tag === primary || wanted.tag === primary),
  ];
  return closestFirst.find((matches) => matches.length > 0) ?? [];
}

function parseLanguage(text: string): Language {
  const tag = text.toLowerCase();
  const [, primary = '', script, region] = /^([a-z]*)(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  return { tag, primary, script: script ?? getUsualScript(primary, region), region };
}

function getUsualScript(primary: string, region: string | undefined): string | undefined {
  // `Intl.Locale` throws on a primary subtag of most other lengths, such as the `x` of `x-pirate`.
  if (primary.length !== 2 && primary.length !== 3) return undefined;
  return new Intl.Locale(region ? `${primary}-${region}` : primary).maximize().script?.toLowerCase();
}

/** Clients that send their system's locale write `zh_CN` or `zh_CN.UTF-8`, and some format a weight as `q=0,5`. */
function normalize(header: string): string {
  const standard = header.replace(/_([a-z\d]+)(?:\.[\w-]+)?/gi, '-$1').replace(/(q=\d),(?=\d)/gi, '$1.');
  return standard.split(',', MAX_LANGUAGES).join(',');
}

function parseHeader(header: string): accepts.Accepts {
  return accepts({ headers: { 'accept-language': header } } as IncomingMessage);
}
