import { deepEtag } from '@restwell/deep-etag';
import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { expect, test, vi } from 'vitest';
import { serve } from '#support/http';
import { contentNegotiation } from './index.ts';

const languages = ['en', 'zh-CN', 'pt-BR', 'pt-PT', 'de'];
const showLanguage = (_req, res) => res.negotiate(res.language);
const wanting = (language, more) => ({ headers: { 'accept-language': language, ...more } });

test.each([
  [undefined, 'en'],
  ['', 'en'],
  ['*', 'en'],
  ['fi', 'en'],
  [';;,=,"', 'en'],
  ['pt-PT', 'pt-PT'],
  ['PT-pt', 'pt-PT'],
  ['pt_PT', 'pt-PT'],
  ['pt_PT.UTF-8', 'pt-PT'],
  ['de-AT', 'de'],
  ['de.UTF-8', 'de'],
  ['zh, en;q=0.5', 'zh-CN'],
  ['en ; q=0.5 ,\tde ; Q=0.6', 'de'],
  ['en;q=0,5,de;q=0,8', 'de'],
  ['en;q=0,de', 'de'],
  ['en;q=0, *', 'zh-CN'],
  ['zh-Hans-SG', 'zh-CN'],
  ['fi, zh-TW;q=0.5, pt-AO;q=0.8', 'pt-BR'],
  ['pt-AO, pt-BR;q=0', 'pt-PT'],
  ['zh-TW;q=0', 'en'],
])('Accept-Language: %s gets %s', async (header, language) => {
  const send = await serve(contentNegotiation({ languages }), showLanguage);
  const response = await send('GET /', header === undefined ? {} : wanting(header));
  expect(response).toMatchObject({ text: language, headers: { 'content-language': language } });
});

test.each([
  ['zh-Hans-CN', ['en', 'zh-Hant', 'zh-Hans'], 'zh-Hans'],
  ['zh-Hans-CN', ['zh', 'zh-Hans'], 'zh-Hans'],
  ['zh-Hans-CN, en-CN;q=0.9', ['en', 'zh-Hans'], 'zh-Hans'],
  ['zh-Hant-HK, zh-TW;q=0.9', ['zh-CN', 'zh-TW', 'zh-HK'], 'zh-HK'],
  ['zh-HK', ['zh-CN', 'zh-TW'], 'zh-TW'],
  ['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
  ['zh-TW, en;q=0.5', ['zh-CN', 'en'], 'en'],
  ['zh-TW, en;q=0.5', ['en', 'zh'], 'zh'],
  ['zh-TW', ['en', 'zh-CN'], 'zh-CN'],
  ['zh', ['zh-TW', 'zh-CN'], 'zh-CN'],
  ['zh, en;q=0.5', ['en', 'zh-TW'], 'zh-TW'],
  ['sr-Latn-RS, en;q=0.5', ['sr-Cyrl', 'en'], 'en'],
  ['sr-RS', ['sr-Latn', 'sr-Cyrl'], 'sr-Cyrl'],
  ['de-AT, en;q=0.5', ['en', 'de-DE'], 'de-DE'],
  ['de-AT, en;q=0.9, de-CH;q=0.5', ['en', 'de-DE', 'de-CH'], 'de-CH'],
  ['de-AT, de;q=0, en;q=0.5', ['de-DE', 'en'], 'en'],
  ['es-419', ['es-ES', 'es'], 'es'],
  ['*, en;q=0.5', ['en', 'de'], 'de'],
  ['x-pirate, root, de;q=0.5', ['en', 'x-pirate', 'de'], 'x-pirate'],
])("the client's first language in the same script wins: %s among %j gets %s", async (header, offers, language) => {
  const send = await serve(contentNegotiation({ languages: offers }), showLanguage);
  expect((await send('GET /', wanting(header))).text).toBe(language);
});

test('only the first 64 languages of the header count', async () => {
  const send = await serve(contentNegotiation({ languages }), showLanguage);
  expect((await send('GET /', wanting(`${'fi,'.repeat(63)}de`))).text).toBe('de');
  expect((await send('GET /', wanting(`${'fi,'.repeat(64)}de`))).text).toBe('en');
});

test('every response varies by the language, and a returned value names it', async () => {
  const api = slashAgnosticRouter();
  const conditional = deepEtag((_req, res) => ({ version: 7, variant: `${res.mediaType} ${res.language}` }));
  api.get('/value', { produces: ['application/json', 'text/plain'] }, conditional, () => ({}));
  api.get('/own', (_req, res) => void res.end());
  const send = await serve(contentNegotiation({ languages }), api);
  const first = await send('GET /value', wanting('de'));
  const cached = { 'if-none-match': first.headers.etag };
  const responses = [
    first,
    await send('GET /value', wanting('de', cached)),
    await send('GET /value', wanting('zh', cached)),
    await send('GET /own', wanting('de')),
    await send('PUT /own', wanting('de')),
  ];
  expect(responses.map(({ status, headers }) => [status, headers['content-language'], headers.vary])).toEqual([
    [200, 'de', 'Accept-Language, Accept'],
    [304, undefined, 'Accept-Language, Accept'],
    [200, 'zh-CN', 'Accept-Language, Accept'],
    [200, undefined, 'Accept-Language'],
    [405, undefined, 'Accept-Language'],
  ]);
});

test.each([
  [{ languages }, [{ language: 'de' }], 'de'],
  [{}, [], undefined],
])('with %j, a converter also gets %j', async (options, more, sent) => {
  const write = vi.fn(() => '');
  const negotiation = contentNegotiation({ ...options, converters: [{ mediaTypes: ['text/csv'], write }] });
  const { headers } = await (await serve(negotiation, (_req, res) => res.negotiate(1)))('GET /', wanting('de'));
  expect(write.mock.calls).toEqual([[1, 'text/csv', ...more]]);
  expect([headers['content-language'], /Language/.test(headers.vary)]).toEqual([sent, sent !== undefined]);
});

test.each([
  ['res.language', (res) => Object.assign(res, { language: 'fr' })],
  ['Content-Language', (res) => res.set('Content-Language', 'fr')],
])("a handler's own %s is sent", async (_name, set) => {
  const send = await serve(contentNegotiation({ languages }), (_req, res) => set(res).negotiate(1));
  expect((await send('GET /', wanting('de'))).headers['content-language']).toBe('fr');
});

test.each([[[]], ['en'], [['en_US']], [['*']], [['en, de']], [[7]]])('the languages %j throw at start-up', (given) => {
  expect(() => contentNegotiation({ languages: given })).toThrow(/"languages" must be a list of one or more language/);
});
