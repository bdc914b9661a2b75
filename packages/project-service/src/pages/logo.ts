import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { itemAt, PROJECTS } from '../addresses.ts';
import { NewLogo } from '../fields/schemas.ts';
import { MULTIPART } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import type { InProject } from '../http/loaders.ts';
import { multipart } from '../http/multipart.ts';
import type { Store } from '../store/store.ts';
import { seeOther, whenRefused } from './posted.ts';
import { logoForm } from './views/item-forms.ts';

/** The logo has no page of its own. Its forms are on the project's. */
export function logoForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const logo = slashAgnosticRouter<'/:project', InProject>();

  logo.put(
    { consumes: MULTIPART, body: NewLogo },
    multipart,
    async (req) => {
      const { project, body } = req.input;
      await store.logoOf(project).put(body.logo, conditionOf(req));
      return seeOther(itemAt(PROJECTS, project.name));
    },
    whenRefused(async (req: RouteRequest<{ project: string }, InProject>, isStale) => {
      const back = itemAt(PROJECTS, req.params.project);
      if (!isStale) return { form: logoForm(req.params.project), back };
      const advice = 'Someone changed the logo after you opened the page. Choose the file again to replace it.';
      return { form: logoForm(req.params.project, await store.logoOf(req.input.project).version()), back, advice };
    }),
  );

  logo.delete(async (req) => {
    await store.logoOf(req.input.project).remove(conditionOf(req));
    return seeOther(itemAt(PROJECTS, req.input.project.name));
  });

  return logo;
}
