import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hiddenHeader, hiddenMethod, multipartBody } from 'restwell';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '#support/browser';
import { temporaryFolder } from '#support/database';
import { serve } from '#support/http';
import { echoForm } from '#support/multipart';
import { describeWithProgram } from '#support/programs';

const BYTES = Buffer.from(Array.from({ length: 200_000 }, (_, at) => (at * 7) % 256));
const NAME = 'é "项目"; 100%25.png';
const PHOTO = { name: NAME, type: 'image/png', bytes: BYTES.toString('latin1') };
const FORM = { 'say "é"': '😀 a\r\nb', tag: ['1', '2'], photo: PHOTO };

test('multipartBody reads what fetch sends', async () => {
  const { origin } = await serve(multipartBody(), echoForm);
  const post = async (body) => (await fetch(origin, { method: 'POST', body })).json();
  const form = new FormData();
  expect(await post(form)).toEqual({});
  form.append('say "é"', '😀 a\r\nb');
  form.append('tag', '1');
  form.append('tag', '2');
  form.append('photo', new File([BYTES], NAME, { type: 'image/png' }));
  expect(await post(form)).toEqual(FORM);
});

describeWithProgram('curl')('multipartBody with curl', () => {
  test.each([[[]], [['--form-escape']], [['-H', 'Transfer-Encoding: chunked']]])(
    'multipartBody reads what curl sends with %j',
    async (flags) => {
      const { origin } = await serve(multipartBody(), echoForm);
      const folder = temporaryFolder();
      onTestFinished(folder.remove);
      writeFileSync(join(folder.path, NAME), BYTES);
      const fields = ['say "é"=😀 a\r\nb', 'tag=1', 'tag=2'].flatMap((field) => ['--form-string', field]);
      const photo = ['-F', `photo=@"${NAME.replaceAll('"', '\\"')}"`];
      const args = ['-sS', '--noproxy', '*', ...flags, ...fields, ...photo, origin];
      const { stdout } = await promisify(execFile)('curl', args, { cwd: folder.path });
      expect(JSON.parse(stdout)).toEqual(FORM);
    },
  );
});

describeInBrowser('multipartBody with Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Opens a form with these inputs. `submit` resolves to the response's JSON. */
  async function open(inputs, attributes = '') {
    const html = `<form method="post" enctype="multipart/form-data" ${attributes}>${inputs}<button>Send</button></form>`;
    const echo = (req, res) =>
      req.method === 'GET' ? res.send(html) : echoForm(req, res.set('seen', `${req.method} ${req.get('licence')}`));
    const { origin } = await serve(
      hiddenHeader({ fields: { _header: 'licence' } }),
      hiddenMethod(),
      multipartBody(),
      echo,
    );
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(origin);
    const submit = async () =>
      (
        await Promise.all([page.waitForResponse((each) => each.request().method() === 'POST'), page.click('button')])
      )[0];
    return { page, submit };
  }

  test('a form is read with its file, without its blank file input, and with its hidden fields', async () => {
    const { page, submit } = await open(`
      <input type="hidden" name="_method" value="PUT"><input type="hidden" name="_header" value="k">
      <textarea name='say "é"'>😀 a\nb</textarea><input name="tag" value="1"><input name="tag" value="2">
      <input type="file" name="photo"><input type="file" name="blank">`);
    await page.setInputFiles('[name=photo]', { name: NAME, mimeType: 'image/png', buffer: BYTES });
    const response = await submit();
    const { _method, _header, ...form } = await response.json();
    expect([response.headers().seen, form]).toEqual(['PUT k', FORM]);
  });

  test('a form in a legacy charset is read by its _charset_', async () => {
    const inputs = '<input name="a" value="项目"><input type="hidden" name="_charset_">';
    const { submit } = await open(inputs, 'accept-charset="GBK"');
    expect(await (await submit()).json()).toEqual({ a: '项目', _charset_: 'GBK' });
  });
});
