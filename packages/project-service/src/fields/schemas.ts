import { z } from 'zod';
import { type Assignment, type Logo, type Named, type Project, STATUSES, type Task, type User } from '../model.ts';
import { image } from './image.ts';
import { date, description, due, email, fullName, name, status } from './values.ts';

/** What the routes of a named item take and give. */
export interface Schemas<Item extends Named> {
  /** The body of a POST, which needs the name. */
  create: z.ZodType<Partial<Item> & Named>;
  /** The body of a PUT or PATCH. */
  change: z.ZodType<Partial<Item>>;
  stored: z.ZodType<Item>;
}

const MAX_NAMED_FIELDS = 10;

/** An object with these fields and no others. Fields that begin with `_` belong to the middlewares. */
function bodyOf<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = `The fields are ${Object.keys(shape).join(', ')}`;
  function ownFields(body: unknown, context: z.RefinementCtx): unknown {
    if (body === undefined) return {};
    if (typeof body !== 'object' || body === null || Array.isArray(body)) return body;
    const entries = Object.entries(body).filter(([key]) => !key.startsWith('_'));
    for (const [key] of entries.filter(([key]) => !Object.hasOwn(shape, key)).slice(0, MAX_NAMED_FIELDS)) {
      // This is what `curl -d` makes of a document.
      const advice = /^\s*[{<]/.test(key) ? 'JSON and XML need their Content-Type' : known;
      context.addIssue({ code: 'custom', path: [key.slice(0, 100)], message: `It is not a field. ${advice}` });
    }
    return Object.fromEntries(entries);
  }
  return z.preprocess(ownFields, z.strictObject(shape, `It must be an object. ${known}`));
}

function schemasOf<Item extends Named>(
  fields: Record<Exclude<keyof Item, 'name'>, z.ZodType>,
  stored: z.ZodType<Item>,
) {
  const optional = z.object(fields).partial().shape;
  return {
    create: bodyOf({ name, ...optional }),
    change: bodyOf({ name: name.optional(), ...optional }),
    stored,
  } as unknown as Schemas<Item>;
}

const text = z.string();

export const projectSchemas: Schemas<Project> = schemasOf({ description }, z.object({ name: text, description: text }));

export const taskSchemas: Schemas<Task> = schemasOf(
  { description, status, due },
  z.object({ name: text, description: text, status: z.enum(STATUSES), due: date.nullable() }),
);

export const userSchemas: Schemas<User> = schemasOf(
  { fullName, email },
  z.object({ name: text, fullName: text, email: text }),
);

export const newAssignment: z.ZodType<Omit<Assignment, 'id'>> = bodyOf({
  task: name,
  user: name,
  id: z.unknown().optional().meta({ description: 'Ignored, so that an assignment can be sent as it was read' }),
});

export const storedAssignment: z.ZodType<Assignment> = z.object({ id: z.int().positive(), task: text, user: text });

export const newLogo: z.ZodType<{ logo: Logo }> = bodyOf({ logo: image });

export const storedLogo: z.ZodType<{ type: string; size: number }> = z.object({ type: text, size: z.int().positive() });
