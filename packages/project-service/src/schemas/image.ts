import { z } from 'zod';
import type { Logo } from '../model.ts';

/** A PNG is a list of chunks, each with 12 bytes around its data. The last chunk is `IEND`. */
function hasPngEnd(bytes: Buffer): boolean {
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    if (bytes.toString('latin1', at + 4, at + 8) === 'IEND') return true;
  }
  return false;
}

/** A JPEG ends with the marker D9. Segments are skipped, because an embedded thumbnail has that marker too. */
function hasJpegEnd(bytes: Buffer): boolean {
  for (let at = bytes.indexOf(0xff); at !== -1 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === 0xd9) return true;
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd8);
    if (hasLength && at + 4 <= bytes.length) at += 1 + bytes.readUInt16BE(at + 2);
  }
  return false;
}

/** How each format begins and ends. A PNG's signature is followed by its header chunk. */
const FORMATS = [
  { type: 'image/png', signature: '89504e470d0a1a0a0000000d49484452', hasEnd: hasPngEnd },
  { type: 'image/jpeg', signature: 'ffd8ff', hasEnd: hasJpegEnd },
];

export const IMAGE_TYPES: string[] = FORMATS.map(({ type }) => type);

/** Whether the file contains its format's end marker. Phones append data after it, so that is allowed. */
export function isComplete(type: string, bytes: Buffer): boolean {
  return FORMATS.some((format) => format.type === type && format.hasEnd(bytes));
}

const NOT_AN_IMAGE = 'It must be a PNG or JPEG file';

/** An uploaded PNG or JPEG. Its type is detected from its content, not taken from the client. */
export const image: z.ZodType<Logo> = z
  .file(NOT_AN_IMAGE)
  .meta({ description: 'A PNG or JPEG file of up to 1 MB' })
  .transform(async (file, context) => {
    const bytes = Buffer.from(await (file as File).arrayBuffer());
    const start = bytes.toString('hex', 0, 16);
    const type = FORMATS.find(({ signature }) => start.startsWith(signature))?.type;
    if (type && isComplete(type, bytes)) return { type, bytes };
    context.addIssue(type ? 'The image is cut short. Send the whole file' : NOT_AN_IMAGE);
    return z.NEVER;
  });
