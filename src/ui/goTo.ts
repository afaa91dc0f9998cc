// What choosing a match of the search does.
import {circleOutline} from '../analysis/area.js';
import {startAt} from '../project/commands/basePoint.js';
import {openSystem, publishedFor, servesProject} from '../project/commands/systems.js';
import {DEFAULT_RADIUS} from '../project/Project.js';
import type {Match} from '../project/search/Match.js';
import type {Context} from './Context.js';
import type {BasePointForm} from './steps/BasePointForm.js';

/** A zone that serves the project is previewed. Any other is opened, which starts a project there. */
async function showPublished(context: Context, code: string): Promise<unknown> {
  const {workspace} = context;
  const system = await publishedFor(code, workspace.project);
  if (!servesProject(system, workspace.project)) {
    return workspace.attempt(openSystem(() => Promise.resolve(system)));
  }
  context.show('choose');
  return workspace.setPreview({kind: 'published', system});
}

/** A position is as good as typed. A town or a county is a click on its middle, while exploring. */
export async function goTo(context: Context, form: BasePointForm, match: Match): Promise<unknown> {
  const {workspace} = context;
  const {kind, label, point, extent = circleOutline(point, 1.6 * DEFAULT_RADIUS).extent} = match;
  if (kind === 'published') {
    return showPublished(context, match.zone ?? '');
  }
  context.reveal(extent, {isForced: true});
  if (kind === 'position') {
    return form.enter(point);
  }
  if (kind === 'state' || kind === 'zone') {
    return workspace.tell(`This is ${label}. Click the map to set a base point there.`);
  }
  if (workspace.project.fixed) {
    return workspace.tell(`This is ${label}. The system is fixed, so only the map has moved.`);
  }
  const isDone = await workspace.attempt(startAt(point, label));
  return isDone && form.onPick(point, !!workspace.project.design);
}
