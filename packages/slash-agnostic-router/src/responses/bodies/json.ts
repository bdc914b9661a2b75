import { tryStringifyJson } from '@restwell/internal/text-formats';
import type { Response } from 'express';

/** A mock response has no app. */
const NO_SETTINGS = {};

/** What `res.json` would write under the app's settings, but with bigints and collections. */
export function appJson(value: unknown, res: Response, isOneLine = false): string | undefined {
  const settings = res.app?.settings ?? NO_SETTINGS;
  const replacer = settings['json replacer'];
  const spaces = isOneLine ? undefined : settings['json spaces'];
  const json = tryStringifyJson(value, replacer || spaces ? { replacer, spaces } : undefined);
  if (!settings['json escape']) return json;
  return json?.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
