import axios from 'axios';
import { jQueryFactory } from 'jquery/factory';
import { JSDOM } from 'jsdom';
import createClient from 'openapi-fetch';
import { bool, formBodyForPut, int, list, restClient, slashAgnosticRouter } from 'restwell';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { FORM, serve } from '#support/http';

const $ = jQueryFactory(new JSDOM().window);
const Filter = z.object({ state: z.string(), min: z.number() });
const VALUES = { id: [4, 5], one: [6], dryRun: true, filter: { state: '007 & Ü', min: 1.5 } };

function echoing() {
  const query = { id: list(int()), one: z.array(z.int()), dryRun: bool(), filter: Filter };
  const api = slashAgnosticRouter();
  api
    .get({ query }, (req) => req.input.query)
    .post({ body: z.object({ ...query, id: query.one, dryRun: z.boolean() }) }, (req) => req.input.body);
  return serve(formBodyForPut({ nested: true }), api);
}

const withAxios = (indexes) => async (send) =>
  (await axios.get(send.origin, { params: VALUES, paramsSerializer: { indexes }, proxy: false })).data;

test.each([
  ['axios', withAxios(false)],
  ['axios with indexes', withAxios(true)],
  ['axios with repeated names', withAxios(null)],
  ['jQuery', async (send) => (await send(`GET /?${$.param(VALUES)}`)).json],
  ["jQuery's form", async (send) => (await send('POST /', { headers: FORM, body: $.param(VALUES) })).json],
  [
    'openapi-fetch',
    async (send) => (await createClient({ baseUrl: send.origin }).GET('/', { params: { query: VALUES } })).data,
  ],
  [
    'restClient',
    (send) =>
      restClient({ baseUrl: send.origin }).getForObject('/{?id*,one*,dryRun,filter[state],filter[min]}', {
        ...VALUES,
        'filter[state]': VALUES.filter.state,
        'filter[min]': VALUES.filter.min,
      }),
  ],
])('the values that %s sends arrive as they were', async (_name, ask) => {
  expect(await ask(await echoing())).toEqual(VALUES);
});
