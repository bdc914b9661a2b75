import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import type { InProject } from '../http/loaders.ts';
import { requestPrecondition } from '../http/preconditions.ts';
import { MULTIPART } from '../media-types.ts';
import { NewLogo } from '../schemas/bodies.ts';
import type { Store } from '../store/store.ts';
import { itemUrl, PROJECTS_URL } from '../urls.ts';
import { onFormError, seeOther } from './forms.ts';
import { logoForm } from './views/item-forms.ts';

/** The logo has no page of its own. Its forms are on the project's. */
export function logoForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const logo = slashAgnosticRouter<'/:project', InProject>();

  logo.put(
    { consumes: MULTIPART, body: NewLogo },
    multipart,
    async (req) => {
      const { project, body } = req.input;
      await store.logo(project).put(body.logo, requestPrecondition(req));
      return seeOther(itemUrl(PROJECTS_URL, project.name));
    },
    onFormError(async (req: RouteRequest<{ project: string }, InProject>, isStale) => {
      const back = itemUrl(PROJECTS_URL, req.params.project);
      if (!isStale) return { form: logoForm(req.params.project), back };
      const advice = 'Someone changed the logo after you opened the page. Choose the file again to replace it.';
      return { form: logoForm(req.params.project, await store.logo(req.input.project).version()), back, advice };
    }),
  );

  logo.delete(async (req) => {
    await store.logo(req.input.project).remove(requestPrecondition(req));
    return seeOther(itemUrl(PROJECTS_URL, req.input.project.name));
  });

  return logo;
}
