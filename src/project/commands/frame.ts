// Saying which frame a project's positions are on. It converts nothing.
import {UNIT_NAMES} from '../../geodesy/units.js';
import {is2022} from '../../systems/datums.js';
import {gaveWay} from '../carryOver.js';
import type {Change, Command} from '../Command.js';
import {AREA_UNSHIFTED, frameName} from '../datumFrames.js';
import {makeDesign} from '../design.js';
import {inUse, NO_ORIGIN, type Project, unit2022} from '../Project.js';

/** The project without all that is known to be on the other frame, and without its design. */
export function onFrame(project: Project, isNew: boolean): Change {
  const {inputs, adopted, points, checkLine, area, route} = project;
  if (isNew === !!inputs.is2022) {
    return {project};
  }
  const kept =
    adopted && !adopted.sections && is2022(adopted.system.datum) === isNew ? adopted : undefined;
  const isKnown = !!(inputs.control ?? inputs.typedAs ?? inputs.converted);
  // The unit that was chosen outlasts a stay on a frame that lacks it.
  const isUnitMet = !kept || (isNew && kept.system.unit === unit2022(inputs.unit));
  const notes = [
    points && `${points.file.name} is closed.`,
    checkLine && 'The check line is cleared.',
    route && 'The centerline is closed, and its corridor stays as the area.',
    area && AREA_UNSHIFTED,
    inputs.baseCoordinates &&
      'The ground coordinates that you chose are cleared, since on another grid they would pass for the old ones.',
    adopted && !kept && gaveWay(adopted),
  ];
  return {
    project: {
      ...project,
      ...{
        design: undefined,
        points: undefined,
        checkLine: undefined,
        route: undefined,
        adopted: kept,
      },
      inputs: {
        ...inputs,
        ...(isKnown && {...NO_ORIGIN, basePoint: undefined, height: undefined}),
        baseCoordinates: undefined,
        is2022: isNew || undefined,
        zone: isNew ? kept?.system.zone?.fips : undefined,
        unit: isUnitMet ? inputs.unit : kept.system.unit,
      },
    },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** Always asks, since a wrong answer is a meter or two in every coordinate. */
export const setFrame = (isNew: boolean): Command => ({
  label: 'the frame',
  topic: 'base-point',
  isFreshStart: true,
  async run(old, tools) {
    const {project: bare, notes = []} = onFrame(old, isNew);
    if (bare === old) {
      return {project: old};
    }
    const design = await makeDesign(bare.inputs, tools, old);
    const project = {...bare, design};
    const [from, to] = [old, project].map(frameName);
    const [was, used] = [old, project].map((each) => inUse(each)?.system);
    const lines = [
      `Nothing is shifted. A position on ${from} must go through NGS's NCAT first, or it is 1 to 2 m wrong.`,
      old.design &&
        (design
          ? `The base point's latitude and longitude are taken to be on ${to} as they stand.`
          : `The base point was given on ${from}, so it is cleared. Type it again, on ${to}.`),
      design && `State Plane would be ${design.grid.name}, in ${UNIT_NAMES[design.grid.unit]}.`,
      was && used !== was && `Coordinates would change altogether from those of "${was.name}".`,
      ...notes,
    ];
    return {
      code: 'frame',
      title: `Are your positions on ${to}?`,
      lines: lines.filter((line) => typeof line === 'string'),
      answers: [{label: `Yes, they are on ${to}`, value: {project}}],
      refusal: `Stay on ${from}`,
    };
  },
});
