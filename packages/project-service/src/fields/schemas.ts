import { z } from 'zod';
import type { Assignment, Logo, Named, Project, Task, User, UserTask } from '../model.ts';
import { STATUSES } from '../model.ts';
import { image } from './image.ts';
import { date, description, due, email, fullName, name, status } from './values.ts';

/** The body of a POST, which needs the name. */
type New<Item> = z.ZodType<Partial<Item> & Named>;
/** The body of a PUT or PATCH. */
type Change<Item> = z.ZodType<Partial<Item>>;
/** What is sent, and nothing else that a row may have. */
type Sent<Item> = z.ZodType<Item, Item>;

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

const text = z.string();

const project = z.object({ name, description }).partial().shape;
export const NewProject: New<Project> = bodyOf({ ...project, name }).meta({ id: 'NewProject' });
export const ProjectChange: Change<Project> = bodyOf(project).meta({ id: 'ProjectChange' });
export const SentProject: Sent<Project> = z.object({ name: text, description: text }).meta({ id: 'Project' });

const task = z.object({ name, description, status, due }).partial().shape;
const progress = { status: z.enum(STATUSES), due: date.nullable() };
export const NewTask: New<Task> = bodyOf({ ...task, name }).meta({ id: 'NewTask' });
export const TaskChange: Change<Task> = bodyOf(task).meta({ id: 'TaskChange' });
export const SentTask: Sent<Task> = z.object({ name: text, description: text, ...progress }).meta({ id: 'Task' });

const user = z.object({ name, fullName, email }).partial().shape;
export const NewUser: New<User> = bodyOf({ ...user, name }).meta({ id: 'NewUser' });
export const UserChange: Change<User> = bodyOf(user).meta({ id: 'UserChange' });
export const SentUser: Sent<User> = z.object({ name: text, fullName: text, email: text }).meta({ id: 'User' });
export const SentUserTask: Sent<Omit<UserTask, 'version'>> = z
  .object({ project: text, name: text, ...progress })
  .meta({ id: 'UserTask' });

const id = z.unknown().optional().meta({ description: 'Ignored, so that an assignment can be sent as it was read' });
export const NewAssignment: z.ZodType<Omit<Assignment, 'id'>> = bodyOf({ task: name, user: name, id }).meta({
  id: 'NewAssignment',
});
export const SentAssignment: Sent<Assignment> = z
  .object({ id: z.int().positive(), task: text, user: text })
  .meta({ id: 'Assignment' });

export const NewLogo: z.ZodType<{ logo: Logo }> = bodyOf({ logo: image });
export const SentLogo: Sent<{ type: string; size: number }> = z
  .object({ type: text, size: z.int().positive() })
  .meta({ id: 'Logo' });
