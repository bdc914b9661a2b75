// `returns` and `yields` on the rows of real ORMs, which need no database, with each schema library.
import { type } from 'arktype';
import { Schema } from 'effect';
import { Mongoose } from 'mongoose';
import { contentNegotiation, jsonConverter, slashAgnosticRouter, xmlConverter } from 'restwell';
import { DataTypes, Model, Sequelize } from 'sequelize';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as z40 } from 'zod40';
import { serve } from '#support/http';

const BORN = new Date(0);
const FIELDS = { name: 'Ann', card: '4111', hash: 'SECRET', born: BORN, profile: { bio: 'Hi', pin: 'SECRET' } };
const SHOWN = { name: 'Ann', card: '****', born: BORN.toJSON(), profile: { bio: 'Hi' } };
const hide = ({ name, born, profile }) => ({ name, card: '****', born, profile: { bio: profile.bio } });

const mongoose = new Mongoose();
const MongooseUser = mongoose.model(
  'User',
  new mongoose.Schema(
    { name: String, card: String, hash: String, born: Date, profile: { bio: String, pin: String } },
    {
      autoCreate: false,
      autoIndex: false,
      toJSON: { transform: (_document, fields) => hide(fields) },
      virtuals: { initial: { get: () => 'A' } },
    },
  ),
);

const sequelize = new Sequelize({ dialect: 'postgres', define: { timestamps: false } });
class SequelizeUser extends Model {
  get initial() {
    return this.name[0];
  }
  toJSON() {
    return hide(super.toJSON());
  }
}
const { STRING, DATE, JSON: JSON_COLUMN } = DataTypes;
SequelizeUser.init({ name: STRING, card: STRING, hash: STRING, born: DATE, profile: JSON_COLUMN }, { sequelize });
const Team = sequelize.define('Team', { title: STRING });
Team.belongsTo(SequelizeUser, { as: 'owner' });

class User {
  #initial = 'A';
  constructor() {
    Object.assign(this, structuredClone(FIELDS));
  }
  get initial() {
    return this.#initial;
  }
  greet() {
    return `Hi ${this.#initial}`;
  }
  toJSON() {
    return { ...hide(this), born: this.born.toJSON() };
  }
}

const effect = Schema.toStandardSchemaV1;

async function respond(returns, value) {
  const { status, json } = await (await serve(slashAgnosticRouter().get({ returns }, () => value)))('GET /');
  expect(status, json?.message).toBe(200);
  return json;
}

/** Each library's spelling of an object that keeps unknown keys, and of one that holds a list of those. */
const LOOSE = [
  ['zod', z.looseObject({ name: z.string() }), (item) => z.object({ rows: z.array(item) })],
  ['zod catchall', z.object({}).catchall(z.any()), (item) => z.object({ rows: z.tuple([item]).optional() })],
  ['zod lazy', z.lazy(() => z.looseObject({})), (item) => z.object({ rows: z.array(item.nullable()) })],
  ['zod any', z.any().readonly(), (item) => z.looseObject({ rows: z.array(item) })],
  ['zod/mini', mini.looseObject({}), (item) => mini.object({ rows: mini.array(item) })],
  ['zod 4.0', z40.looseObject({ name: z40.string() }), (item) => z40.object({ rows: z40.array(item) })],
  ['zod 3', z3.object({ born: z3.date() }).passthrough(), (item) => z3.object({ rows: z3.array(item) })],
  ['valibot', v.looseObject({ name: v.string() }), (item) => v.object({ rows: v.array(item) })],
  ['valibot rest', v.objectWithRest({}, v.any()), (item) => v.objectAsync({ rows: v.optional(v.array(item)) })],
  ['valibot record', v.record(v.string(), v.unknown()), (item) => v.pipe(v.object({ rows: v.array(item) }))],
  ['arktype', type({ name: 'string', born: 'Date' }), (item) => type({ rows: item.array() })],
  ['arktype with a morph', type({ name: 'string.trim' }), (item) => type({ '+': 'delete', rows: item.array() })],
  [
    'Effect',
    effect(Schema.Record(Schema.String, Schema.Unknown)),
    (item) => effect(Schema.Struct({ rows: Schema.Array(item) })),
  ],
];

describe.each([
  ['a Mongoose document', () => MongooseUser.hydrate({ _id: '0'.repeat(24), ...FIELDS })],
  ['a Sequelize row', () => SequelizeUser.build(FIELDS)],
  ['an instance of a class', () => new User()],
])('%s', (_name, makeRow) => {
  test.each(LOOSE)('is sent as toJSON shows it by a loose schema, at any depth: %s', async (_title, item, listOf) => {
    class Page {
      rows = [makeRow()];
    }
    expect(await respond(item, makeRow())).toEqual(SHOWN);
    expect(await respond(listOf(item), { rows: [makeRow()] })).toEqual({ rows: [SHOWN] });
    expect(await respond(listOf(item), new Page())).toEqual({ rows: [SHOWN] });
    const send = await serve(slashAgnosticRouter().get({ yields: item }, () => [makeRow()]));
    expect((await send('GET /')).json).toEqual([SHOWN]);
  });

  test.each([
    ['zod', z.object({ initial: z.string(), born: z.date() })],
    ['zod, beside a loose part', z.object({ initial: z.string(), born: z.date(), other: z.any().optional() })],
    ['zod 3', z3.object({ initial: z3.string(), born: z3.date(), other: z3.record(z3.any()).optional() })],
    ['valibot', v.object({ initial: v.string(), born: v.date(), other: v.optional(v.any()) })],
    ['Effect', effect(Schema.Struct({ initial: Schema.String, born: Schema.Date }))],
  ])('gives its getters and dates to a schema that names them, and nothing else: %s', async (_title, schema) => {
    expect(await respond(schema, makeRow())).toEqual({ initial: 'A', born: SHOWN.born });
  });

  test.each([
    ['zod', z.object({ profile: z.looseObject({}) })],
    ['zod unknown', z.object({ profile: z.unknown() })],
    ['zod custom', z.object({ profile: z.custom() })],
    ['valibot custom', v.object({ profile: v.custom(() => true) })],
    ['valibot', v.object({ profile: v.looseObject({ bio: v.string() }) })],
    ['arktype', type({ '+': 'delete', profile: { bio: 'string' } })],
    ['Effect', effect(Schema.Struct({ profile: Schema.Record(Schema.String, Schema.Unknown) }))],
  ])('keeps hiding a nested field below a key that the schema names: %s', async (_title, schema) => {
    expect(await respond(schema, makeRow())).toEqual({ profile: { bio: 'Hi' } });
  });

  test('loses its undeclared keys to arktype, keeps its mask, and is not changed', async () => {
    const row = makeRow();
    const schema = type({ '+': 'delete', name: 'string.upper', card: 'string' });
    expect(await respond(schema, row)).toEqual({ name: 'ANN', card: '****' });
    expect(await respond(schema.array(), [row])).toEqual([{ name: 'ANN', card: '****' }]);
    expect(await respond(type({ card: 'string' }), row)).toEqual(SHOWN);
    expect([row.name, row.hash, row.profile.pin]).toEqual(['Ann', 'SECRET', 'SECRET']);
  });

  test('is filtered inside a Map and a Set, and after a transform', async () => {
    const item = v.looseObject({});
    expect(await respond(v.map(v.string(), item), new Map([['a', makeRow()]]))).toEqual({ a: SHOWN });
    expect(await respond(v.set(item), new Set([makeRow()]))).toEqual([SHOWN]);
    const wrapped = z.any().transform((row) => ({ data: { ...row } }));
    expect(await respond(wrapped, makeRow())).toEqual({ data: SHOWN });
  });

  test.each([v.looseObject({}), z.looseObject({}), type({ name: 'string' })])(
    'is filtered in XML (%#)',
    async (returns) => {
      const send = await serve(
        contentNegotiation({ converters: [jsonConverter(), xmlConverter()] }),
        slashAgnosticRouter().get({ returns }, makeRow),
      );
      const { text } = await send('GET /', { headers: { accept: 'application/xml' } });
      expect(text).toContain('<bio>Hi</bio>');
      expect(text).not.toMatch(/SECRET|4111/);
    },
  );
});

test("zod's loose object keeps the mask of a Mongoose document's named field", async () => {
  const row = MongooseUser.hydrate(FIELDS);
  expect(await respond(z.looseObject({ card: z.string() }), row)).toEqual(SHOWN);
});

test("an object literal's own toJSON still masks a named field", async () => {
  const row = {
    ...FIELDS,
    toJSON() {
      return hide(this);
    },
  };
  for (const schema of [z.looseObject({ card: z.string() }), v.looseObject({}), type({ card: 'string' }), z.any()]) {
    expect(await respond(schema, row)).toEqual(SHOWN);
  }
  expect(await respond(z.object({ profile: z.looseObject({}) }), row)).toEqual({ profile: { bio: 'Hi' } });
});

test("an included Sequelize row keeps its own toJSON, which its parent's ignores", async () => {
  const team = Team.build({ title: 'Red', owner: FIELDS }, { include: 'owner' });
  for (const owner of [z.any(), z.looseObject({})]) {
    expect(await respond(z.object({ owner }), team)).toEqual({ owner: SHOWN });
  }
});

test("a parent's toJSON holds for the items of its lists", async () => {
  class Order {
    lines = [
      { sku: 'A', cost: 1 },
      { sku: 'B', cost: 2 },
    ];
    notes = [{ text: 'SECRET' }, { text: 'Thanks' }];
    toJSON() {
      return { lines: this.lines.map(({ sku }) => ({ sku })), notes: this.notes.slice(1) };
    }
  }
  const schema = z.object({ lines: z.array(z.looseObject({})), notes: z.unknown() });
  expect(await respond(schema, new Order())).toEqual(new Order().toJSON());
});

test('a value whose toJSON gives text keeps its class and its methods, and shows no fields', async () => {
  const id = new mongoose.Types.ObjectId('1'.repeat(24));
  const url = new URL('http://localhost/a');
  const byZod = z.looseObject({ id: z.instanceof(mongoose.Types.ObjectId), url: z.instanceof(URL).transform(String) });
  const byArktype = type({ '+': 'delete', id: type.instanceOf(mongoose.Types.ObjectId), url: 'unknown' });
  for (const schema of [byZod, byArktype]) {
    expect(await respond(schema, { id, url })).toEqual({ id: id.toHexString(), url: url.href });
  }
  class Password {
    text = 'SECRET';
  }
  const password = Object.defineProperty(new Password(), 'toJSON', { value: () => '***', enumerable: false });
  expect(await respond(v.looseObject({}), password)).toEqual({});
});

test('a transform can call the methods of a row, and delete from it', async () => {
  const greeting = (row) => row.greet();
  const byZod = z.looseObject({ user: z.instanceof(User).transform(greeting) });
  const byArktype = type({ user: type.instanceOf(User).pipe(greeting) });
  for (const schema of [byZod, byArktype])
    expect(await respond(schema, { user: new User() })).toEqual({ user: 'Hi A' });
  const pruned = z.any().transform((body) => delete body.user.name && delete body.meta.key && body);
  expect(await respond(pruned, { user: new User(), meta: { key: 1 } })).toEqual({
    user: { ...SHOWN, name: undefined },
    meta: {},
  });
});

test('a schema with only refinements and instanceof is given the row itself', async () => {
  const user = new User();
  const schema = z.instanceof(User).refine((given) => given === user);
  expect(await respond(schema, user)).toEqual(SHOWN);
});

test('a circular reference that the schema leaves out does no harm', async () => {
  const row = { id: 1, meta: { a: 1 } };
  row.self = row;
  expect(await respond(z.object({ id: z.int(), meta: z.any() }), row)).toEqual({ id: 1, meta: { a: 1 } });
});

test('plain rows reach the schema as they are', async () => {
  const rows = [{ id: 1, born: BORN, tags: ['a'], meta: null }];
  expect(
    await respond(
      z.any().transform((given) => given === rows),
      rows,
    ),
  ).toBe(true);
});

test.each(['pipe', 'getReader'])('an object whose only stream method is %s is data, and is validated', async (name) => {
  const row = Object.assign(Object.create({ [name]() {} }), { id: 1, hash: 'SECRET' });
  expect(await respond(z.object({ id: z.int() }), row)).toEqual({ id: 1 });
});

test("an instance of Effect's Schema.Class, which has a pipe method, is data", async () => {
  class Person extends Schema.Class('Person')({ id: Schema.Number }) {}
  expect(await respond(effect(Person), new Person({ id: 1 }))).toEqual({ id: 1 });
});
