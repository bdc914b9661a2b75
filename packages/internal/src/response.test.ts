import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { sendBody } from './response.ts';

test.each(['é', '語', '😀', '\ud800'])('a long text is sent whole, however many %j it ends in', async (character) => {
  const textWith = (count) => 'a'.repeat(3000) + character.repeat(count);
  const send = await serve((req, res) => sendBody(res, 'text/plain', textWith(Number(req.url.slice(1)))));
  // For each character, the bytes outgrow the first guess at their size at one of these counts.
  const limit = Math.round(300 / (Buffer.byteLength(character) - 1.1 * character.length));
  for (const count of [0, 1, ...Array.from({ length: 13 }, (_, step) => limit - 8 + step), 3000]) {
    const { bytes } = await send(`PUT /${count}`);
    expect(bytes.equals(Buffer.from(textWith(count))), `${count}`).toBe(true);
  }
});
