// What choosing a match of the search does.
import {circleArea} from '../analysis/area.js';
import {startAt} from '../project/commands/basePoint.js';
import {showPublished} from '../project/commands/systems.js';
import {DEFAULT_RADIUS} from '../project/Project.js';
import type {Match} from '../project/search/Match.js';
import type {Context} from './Context.js';
import type {BasePointForm} from './steps/BasePointForm.js';

/** A position is as good as typed. A town or a county is a click on its middle. */
export async function goTo(context: Context, form: BasePointForm, match: Match): Promise<unknown> {
  const {workspace} = context;
  const {kind, label, point, extent = circleArea(point, 1.6 * DEFAULT_RADIUS).extent} = match;
  if (kind === 'published') {
    await workspace.attempt(showPublished(match.zone ?? ''));
    return workspace.preview && context.show('choose');
  }
  context.reveal(extent, {isForced: true});
  if (kind === 'position') {
    return form.enter(point);
  }
  if (kind === 'state' || kind === 'zone') {
    return workspace.tell(`This is ${label}. Click the map to set a base point there.`);
  }
  const {locked} = workspace.project;
  const isDone = await workspace.attempt(startAt(point, label));
  return isDone && !locked && form.onPick(point, !!workspace.project.design);
}
