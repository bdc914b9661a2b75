import { z } from 'zod';
import type { Logo } from '../model.ts';

/** How each format begins. A PNG's signature is followed by its header chunk. */
const SIGNATURES = { 'image/png': '89504e470d0a1a0a0000000d49484452', 'image/jpeg': 'ffd8ff' };

export const IMAGE_TYPES: string[] = Object.keys(SIGNATURES);

/** An uploaded PNG or JPEG. Its type is told from its content, whatever the client called it. */
export const image: z.ZodType<Logo> = z
  .unknown()
  .meta({ type: 'string', format: 'binary', description: 'A PNG or JPEG file of up to 1 MB' })
  .transform((bytes, context) => {
    const start = Buffer.isBuffer(bytes) ? bytes.toString('hex', 0, 16) : '';
    const [type] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? [];
    if (type) return { type, bytes: bytes as Buffer };
    context.addIssue('It must be a PNG or JPEG file');
    return z.NEVER;
  });
