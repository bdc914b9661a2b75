import { chromium } from 'playwright-core';
import { describeIfFound, findProgram } from './programs.ts';

const executablePath = process.env.CHROMIUM
  ? findProgram(process.env.CHROMIUM)
  : findProgram('chromium', 'chromium-browser', 'google-chrome');

/** `describe` for tests that need Chromium. */
export const describeInBrowser = describeIfFound(
  executablePath,
  'Chromium was not found. Install it (on Debian, apt-get install chromium), or set CHROMIUM to its path.',
);

/** Starts a headless Chromium that makes no requests of its own. The caller closes it. */
export function launchBrowser() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}
