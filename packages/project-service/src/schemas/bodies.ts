import { z } from 'zod';
import {
  type Assignment,
  type Logo,
  type Named,
  type Project,
  STATUSES,
  type Task,
  type User,
  type UserTask,
} from '../model.ts';
import { date, description, due, email, fullName, name, optional, status } from './fields.ts';
import { image } from './image.ts';

/** The body of a POST, which needs the name. */
type CreateSchema<Item> = z.ZodType<Partial<Item> & Named>;
/** The body of a PUT or PATCH. */
type UpdateSchema<Item> = z.ZodType<Partial<Item>>;
/** A response body. Any other field of the row is left out. */
type ResponseSchema<Item> = z.ZodType<Item, Item>;

const MAX_NAMED_FIELDS = 10;

/** A request body with these fields and no others. Fields that begin with `_` belong to the middlewares. */
function bodySchema<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = `The fields are ${Object.keys(shape).join(', ')}`;
  function ownFields(body: unknown, context: z.RefinementCtx): unknown {
    if (body === undefined) return {};
    if (typeof body !== 'object' || body === null || Array.isArray(body)) return body;
    const entries = Object.entries(body).filter(([key]) => !key.startsWith('_'));
    for (const [key] of entries.filter(([key]) => !Object.hasOwn(shape, key)).slice(0, MAX_NAMED_FIELDS)) {
      // `curl -d` sends JSON or XML as a form, so the whole document arrives as one field name.
      const advice = /^\s*[{<]/.test(key) ? 'JSON and XML need their Content-Type' : known;
      context.addIssue({ code: 'custom', path: [key.slice(0, 100)], message: `It is not a field. ${advice}` });
    }
    return Object.fromEntries(entries);
  }
  return z.preprocess(ownFields, z.strictObject(shape, `It must be an object. ${known}`));
}

const text = z.string();

const project = z.object({ name, description }).partial().shape;
export const NewProject: CreateSchema<Project> = bodySchema({ ...project, name }).meta({ id: 'NewProject' });
export const ProjectChange: UpdateSchema<Project> = bodySchema(project).meta({ id: 'ProjectChange' });
export const ProjectResponse: ResponseSchema<Project> = z
  .object({ name: text, description: text })
  .meta({ id: 'Project' });

const task = z.object({ name, description, status, due }).partial().shape;
const progress = { status: z.enum(STATUSES), due: date.nullable() };
export const NewTask: CreateSchema<Task> = bodySchema({ ...task, name }).meta({ id: 'NewTask' });
/** The page's form can also assign the task. */
export const NewTaskForm: z.ZodType<Partial<Task> & Named & { assignee?: string | undefined }> = bodySchema({
  ...task,
  name,
  assignee: optional(name).optional(),
});
export const TaskChange: UpdateSchema<Task> = bodySchema(task).meta({ id: 'TaskChange' });
export const TaskResponse: ResponseSchema<Task> = z
  .object({ name: text, description: text, ...progress })
  .meta({ id: 'Task' });

const user = z.object({ name, fullName, email }).partial().shape;
export const NewUser: CreateSchema<User> = bodySchema({ ...user, name }).meta({ id: 'NewUser' });
export const UserChange: UpdateSchema<User> = bodySchema(user).meta({ id: 'UserChange' });
export const UserResponse: ResponseSchema<User> = z
  .object({ name: text, fullName: text, email: text })
  .meta({ id: 'User' });
export const UserTaskResponse: ResponseSchema<Omit<UserTask, 'version'>> = z
  .object({ project: text, name: text, ...progress })
  .meta({ id: 'UserTask' });

const id = z.unknown().optional().meta({ description: 'Ignored, so that an assignment can be sent as it was read' });
export const NewAssignment: z.ZodType<Omit<Assignment, 'id'>> = bodySchema({ task: name, user: name, id }).meta({
  id: 'NewAssignment',
});
export const AssignmentResponse: ResponseSchema<Assignment> = z
  .object({ id: z.int().positive(), task: text, user: text })
  .meta({ id: 'Assignment' });

export const NewLogo: z.ZodType<{ logo: Logo }> = bodySchema({ logo: image });
export const LogoResponse: ResponseSchema<{ type: string; size: number }> = z
  .object({ type: text, size: z.int().positive() })
  .meta({ id: 'Logo' });
