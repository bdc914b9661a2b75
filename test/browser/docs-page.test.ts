import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import helmet from 'helmet';
import { openApi, slashAgnosticRouter, text } from 'restwell';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { describeInBrowser, launchBrowser } from '#support/browser';
import { listen } from '#support/http';

/** Imports the recipe as the README has it, from a folder where its imports resolve. */
async function recipe() {
  const readme = readFileSync(join(import.meta.dirname, '../../packages/openapi/README.md'), 'utf8');
  const file = join(import.meta.dirname, `docs-page-${process.pid}.ts`);
  writeFileSync(file, /# A docs page.*?```ts\n(.*?)```/s.exec(readme)[1]);
  return import(file).finally(() => rmSync(file));
}

describeInBrowser("the openapi README's docs page", () => {
  test("shows the routes and tries one, under helmet's policy and with nothing from another host", async () => {
    const Book = z.object({ title: z.string().describe('As on the cover') }).meta({ id: 'Book' });
    const api = slashAgnosticRouter();
    api.get('/book', { summary: 'Read a book', query: { title: text({ default: 'Emma' }) }, returns: Book }, (req) => ({
      title: `${req.input.query.title}, second edition`,
    }));
    const { docsPage } = await recipe();
    const document = openApi(api, { title: 'Library', basePath: '/v1' });
    const { origin } = await listen(express().use(helmet(), docsPage(document)).use('/v1', api));

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && errors.push(message.text()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        errors.push(route.request().url());
        return route.abort();
      },
    );

    await page.goto(`${origin}/docs`);
    await page.getByText('Library').first().waitFor();
    await page.getByText('Read a book').first().waitFor();
    await page.getByRole('button', { name: /^try/i }).first().click();
    await page.getByText('Emma, second edition').first().waitFor();
    expect(errors).toEqual([]);
  });
});
