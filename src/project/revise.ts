// A project with some of its inputs changed.
import {wrapLongitude} from '../geodesy/coordinates.js';
import {type Unit, UNIT_NAMES} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {sameFrame} from '../systems/datums.js';
import {openGrid} from '../systems/grids/grids.js';
import {UTM} from '../systems/grids/utmGrids.js';
import {inPublishedUnit} from '../systems/published/publishedSystem.js';
import {withDesign} from './carryOver.js';
import {isGiven} from './Choice.js';
import {type Change, type Tools, withNotes} from './Command.js';
import {isForeign, leavingFrame, projectDatum} from './datum.js';
import {heightsOf, makeDesign} from './design.js';
import {findHeight} from './heights.js';
import {elsewhere, newProject} from './newProject.js';
import type {Inputs, Project} from './Project.js';

/** A grid and a datum must go together. Whichever of them was not just given makes way for the other. */
async function reconciled(project: Project, edit: Inputs): Promise<Inputs> {
  const {inputs, adopted} = project;
  const merged = {...inputs, ...(edit.basePoint && {origin: undefined}), ...edit};
  // UTM is on any datum, so in place of another chosen grid, it is on that one's.
  if (typeof edit.grid === 'string' && UTM.has(edit.grid) && inputs.grid && !edit.basePoint) {
    merged.datum ??= project.design?.grid.geodeticDatum;
  }
  const {grid, datum} = merged;
  const system = grid && datum && (await openGrid(grid, {datum}));
  if (system && !sameFrame(system.geodeticDatum, datum)) {
    if (edit.grid && edit.datum) {
      throw new GroundError(
        'other-frame',
        `${system.name} cannot be on ${datum.label}. Choose another grid, or another datum.`,
      );
    }
    merged[edit.datum ? 'grid' : 'datum'] = undefined;
  }
  // A zone that is in use on the new datum becomes the grid.
  const {zone, unit, geodeticDatum: own} = (adopted?.kind === 'published' && adopted.system) || {};
  const isNewlyOwn = own && edit.datum && isForeign(project, own) && sameFrame(edit.datum, own);
  const isAlike = (unit === 'm') === (merged.unit === 'm');
  return zone && isNewlyOwn && !merged.grid
    ? {...merged, grid: zone.fips, unit: isAlike ? merged.unit : unit}
    : merged;
}

/** An adopted zone follows the project's unit, if it is published in that. */
async function publishedIn(change: Change, unit: Unit): Promise<Change> {
  const {adopted} = change.project;
  if (!adopted?.system.code || !isGiven(adopted) || adopted.system.unit === unit) {
    return change;
  }
  const system = await inPublishedUnit(adopted.system, unit);
  return system
    ? {...change, project: {...change.project, adopted: {...adopted, system}}}
    : withNotes(
        change,
        `"${adopted.system.name}" is not published in ${UNIT_NAMES[unit]}, and keeps its unit.`,
      );
}

/** The project with other inputs, in whatever place they put it. */
export async function withInputs(
  project: Project,
  edit: Inputs,
  tools: Tools,
  {isTrial = !project.locked || tools.by === 'host'} = {},
): Promise<Change> {
  const inputs = await reconciled(project, edit);
  // A point that is set again, even where it was, takes its height afresh.
  const how = {isHeightFresh: edit.basePoint !== undefined};
  const redesign = (given: Inputs) => makeDesign(given, heightsOf(project, tools), project, how);
  const design = await redesign(inputs);
  const [from, to] = [project, {inputs, design}].map(projectDatum);
  let change;
  if (from && to && !sameFrame(from, to)) {
    const left = leavingFrame(project, from, to);
    const {grid, unit, datum} = inputs;
    const kept = {
      ...left.project.inputs,
      ...(edit.basePoint && {origin: undefined}),
      ...edit,
      grid,
      unit,
      datum,
    };
    // Without a base point, only this says which datum the next one is on.
    const said = kept.basePoint ? kept : {...kept, datum: to};
    change = withNotes(withDesign(left.project, said, await redesign(said)), left.notes);
  } else {
    change = withDesign(project, inputs, design, {isTrial});
  }
  const {grid} = change.project.design ?? {};
  if (!grid || !('unit' in edit)) {
    return change;
  }
  const isUnmet = edit.unit && edit.unit !== grid.unit;
  return withNotes(
    await publishedIn(change, grid.unit),
    isUnmet &&
      `This grid is not published in ${UNIT_NAMES[edit.unit ?? grid.unit]}, so it is in ${UNIT_NAMES[grid.unit]}.`,
  );
}

/** As `withInputs`, but a base point in another place starts a new project there. */
export async function revised(
  project: Project,
  given: Inputs,
  tools: Tools,
  what = 'That point',
): Promise<Change> {
  const basePoint = given.basePoint && [wrapLongitude(given.basePoint[0]), given.basePoint[1]];
  const edit = basePoint ? {...given, basePoint} : given;
  const away = basePoint && elsewhere(project, what, basePoint);
  if (!basePoint || !away) {
    return withInputs(project, edit, tools);
  }
  const start = await newProject(project, basePoint, tools);
  // A host's one height was for its own base point. It serves elsewhere only for want of terrain.
  const isReplaced =
    start.inputs.height &&
    (await findHeight(basePoint, {}, await tools.heights(start), tools.signal));
  const change = await withInputs(start, isReplaced ? {height: undefined, ...edit} : edit, tools);
  return {...change, elsewhere: away};
}
