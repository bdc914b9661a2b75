import { expect } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart } from '#support/http';

const form = (body) => ({ headers: FORM, body });

/** For each consumer: a request, and what only its package can have made of the response. */
export const REQUESTS = {
  restwell: [
    'POST /orders/7/',
    form('_method=put'),
    { text: expect.stringContaining('<next>8</next><sent>POST</sent>') },
  ],
  'content-negotiation': ['GET /?format=csv', {}, { text: '1,2' }],
  'deep-etag': ['GET /7', {}, { json: { id: '7' }, headers: { etag: '"v7"' } }],
  'fast-server': ['GET /', {}, { json: { path: '/' } }],
  'form-body-for-put': ['PUT /?a=1', form('_charset_=GBK&a=%D6%D0'), { json: { all: ['1', '中'], bytes: 22 } }],
  'hidden-header': ['POST /', form('_key=k'), { json: { key: 'k' } }],
  'hidden-method': ['POST /', form('_method=delete'), { json: { sent: 'post' } }],
  'json-body': ['PUT /', { headers: JSON_TYPE, body: '9007199254740995' }, { json: { body: '9007199254740995' } }],
  'multipart-body': [
    'POST /',
    { headers: MULTIPART, body: String(multipart(['title', '中'], ['file', Buffer.from('bytes')])) },
    { json: { title: '中', name: 'upload.bin', text: 'bytes' } },
  ],
  openapi: ['GET /', {}, { json: { openapi: expect.stringMatching(/^3\.1/), paths: { '/orders/{id}': { get: {} } } } }],
  'patch-body': [
    'PATCH /7',
    { headers: { 'content-type': 'application/json-patch+json' }, body: '[{"op":"add","path":"/tags/-","value":{}}]' },
    { json: { id: '7', tags: ['a', {}] } },
  ],
  'problem-details': ['GET /', {}, { json: { status: 404, code: 'route.not.found' } }],
  'rest-client': ['GET /', {}, { json: { name: 'a/b' } }],
  'shallow-etag': ['GET /', { headers: { 'if-none-match': '*' } }, { status: 304 }],
  'slash-agnostic-router': ['GET /orders/7/', {}, { json: { next: 8 } }],
  'xml-converter': [
    'PUT /',
    { headers: { 'content-type': 'text/xml' }, body: '<a b="007"/>' },
    { text: expect.stringContaining('<echo><b>007</b></echo>') },
  ],
};
