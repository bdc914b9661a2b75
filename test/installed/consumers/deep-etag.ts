import { confirmWrite, deepEtag } from '@restwell/deep-etag';
import express, { type Request } from 'express';

export const server = express();
server.use(deepEtag(() => undefined));
server.get(
  '/:id',
  deepEtag(async (req) => ({ version: `v${req.params.id}` })),
  (req, res) => res.json({ id: req.params.id }),
);

export async function typesOfRows(req: Request, rows: Promise<{ version: number }[]>, row?: { revision: number }) {
  const versions: number[] = [
    (await confirmWrite(req, rows)).version,
    (await confirmWrite(req, (await rows).at(0) ?? null)).version,
    (await confirmWrite(req, row, ({ revision }) => ({ version: revision }))).revision,
  ];
  // @ts-expect-error: a row with no version needs stateOf
  await confirmWrite(req, row);
  // @ts-expect-error: a count is not a row
  await confirmWrite(req, Promise.resolve(versions.length));
}

// @ts-expect-error: a state needs a version
export const mustNotCompile = () => deepEtag(() => ({ variant: 'json' }));
