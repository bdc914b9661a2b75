// A server of counters on PostgreSQL. Usage: node concurrent-writes-app.mjs drizzle|sequelize DATABASE_URL
import express from 'express';
import { z } from 'zod';
import { confirmWrite, deepEtag, int, problemDetails, restwell, slashAgnosticRouter } from '../../dist/index.js';

const stores = {
  async drizzle(url) {
    const { and, eq } = await import('drizzle-orm');
    const { drizzle } = await import('drizzle-orm/node-postgres');
    const { integer, pgTable } = await import('drizzle-orm/pg-core');
    const counters = pgTable('counters', { id: integer(), count: integer(), version: integer() });
    const db = drizzle(url);
    const unchanged = ({ id, version }) => and(eq(counters.id, id), eq(counters.version, version));
    return {
      find: async (id) => (await db.select().from(counters).where(eq(counters.id, id)))[0],
      update: (row, { count }) =>
        db
          .update(counters)
          .set({ count, version: row.version + 1 })
          .where(unchanged(row))
          .returning(),
    };
  },
  async sequelize(url) {
    const { DataTypes, Sequelize } = await import('sequelize');
    const options = { version: true, timestamps: false };
    const counters = new Sequelize(url, { logging: false }).define('counter', { count: DataTypes.INTEGER }, options);
    return { find: (id) => counters.findByPk(id), update: (row, change) => row.update(change) };
  },
};

const [orm, databaseUrl] = process.argv.slice(2);
const store = await stores[orm](databaseUrl);
const Counter = z.object({ count: z.int() });

const api = slashAgnosticRouter({ autoRespond: true });
const counter = api
  .resource('/counters/:id', { params: { id: int() } })
  .load('counter', ({ input }) => store.find(input.params.id));
const conditional = deepEtag((req) => req.input.counter);
counter.get({ returns: Counter }, conditional, ({ input }) => input.counter);
counter.put({ body: Counter, returns: Counter }, conditional, (req) =>
  confirmWrite(req, store.update(req.input.counter, req.input.body)),
);

const server = express()
  .use(restwell(), api, problemDetails())
  .listen(0, '127.0.0.1', () => console.log(server.address().port));
