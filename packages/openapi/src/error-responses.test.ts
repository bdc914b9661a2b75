import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openApi } from './index.ts';

const ok = () => ({});
const schema = z.object({ errors: z.array(z.string()) }).meta({ id: 'Errors' });
const documentOf = (options, errorFormat) => openApi(slashAgnosticRouter().post(options, ok), { errorFormat });

describe('errorFormat', () => {
  test('takes the place of every problem document', () => {
    const { paths, components } = documentOf({ body: int(), responses: { 409: null } }, { body: ok, schema });
    const { '2XX': _success, ...errors } = paths['/'].post.responses;
    expect(Object.keys(errors)).toEqual(['400', '409', '415', 'default']);
    for (const { content } of Object.values(errors)) {
      expect(content).toEqual({ 'application/json': { schema: { $ref: '#/components/schemas/Errors' } } });
    }
    expect(Object.keys(components.schemas)).toEqual(['Errors']);
  });

  test('without a schema allows any body, in its media type', () => {
    const { responses } = documentOf({}, { body: ok, mediaType: 'application/vnd.api+json' }).paths['/'].post;
    expect(responses.default.content).toEqual({ 'application/vnd.api+json': { schema: {} } });
  });

  test.each([
    ['a query', { query: { page: int() } }, '422'],
    ['a header', { headers: { 'x-page': int() } }, '422'],
    ['a body, which can also be malformed', { body: int() }, '400,415,422'],
    ['no schema', {}, ''],
  ])('with invalidStatus 422, a route with %s lists the statuses that it can send', (_title, options, statuses) => {
    const { responses } = documentOf(options, { body: ok, invalidStatus: 422 }).paths['/'].post;
    expect(
      Object.keys(responses)
        .filter((status) => status.startsWith('4'))
        .join(),
    ).toBe(statuses);
  });

  test.each([{ invalidStatus: 200 }, { mediaType: 'text/html' }, { schema: {} }, { status: 422 }])(
    '%j throws',
    (format) => {
      expect(() => documentOf({}, { body: ok, ...format })).toThrow(`"${Object.keys(format)[0]}"`);
    },
  );
});
