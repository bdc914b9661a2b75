import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.ts';

/** Gives `open(api, path, options)`, which loads a page of a service in a browser of its own, with JavaScript off. */
export function pagesForFile() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async function open(api, path, options = {}) {
    const context = await browser.newContext({ javaScriptEnabled: false, baseURL: api.send.origin, ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(path);
    return page;
  };
}

/** Does something that loads a page, and waits for that page. */
export const loading = (page, act) => Promise.all([page.waitForEvent('load'), act()]);
export const press = (page, name) => loading(page, () => page.getByRole('button', { name, exact: true }).click());
export const follow = (page, name) =>
  loading(page, () => page.getByRole('link', { name, exact: true }).first().click());
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const heading = (page) => page.locator('h1').innerText();
export const shown = (page) => page.locator('main').innerText();

/** Fills in fields by their labels, and presses a button. */
export async function submit(page, button, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label);
    const isList = await control.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isList ? control.selectOption(value) : control.fill(value));
  }
  await press(page, button);
}
