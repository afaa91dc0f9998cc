import {invalidLine} from '../../../analysis/lines/line.js';
import {
  type PlanStations,
  type StationEquation,
  stationPast,
} from '../../../analysis/lines/Stationing.js';
import type {Coordinate} from '../../../geodesy/coordinates.js';
import {formatStation} from '../../../geodesy/stations.js';
import type {GroundError, GroundWarning} from '../../../GroundError.js';
import {attributeOf, childrenOf, type Element} from '../../../text/xml.js';
import {quote} from '../../quote.js';
import {MISCLOSURE} from '../assemble.js';
import {type Context, coursesOf, elementsOf, SLACK} from './elements.js';
import {Traverse} from './traverse.js';
import {Flaw, numberIn} from './values.js';

/** Lengths and stations are in the file's unit. */
export interface Alignment {
  name: string | undefined;
  length?: number;
  start?: number;
  isClosed: boolean;
  fault?: GroundError;
  /** Throws the fault. `checkCount` is asked before any vertex is made. */
  trace(
    this: void,
    checkCount: (vertices: number) => void,
  ): {path: Coordinate[]; stations?: Omit<PlanStations, 'unit'>; warnings: GroundWarning[]};
}

const stationText = (value: number, {meters}: Context) =>
  formatStation(value, meters === 1 ? 'm' : 'ft');

/** Undefined if they contradict one another or the alignment. */
function equationsOf(alignment: Element, start: number, end: number, {meters}: Context) {
  const slack = SLACK / meters;
  const stated = childrenOf(alignment, 'staequation')
    .map((element) => ({
      internal: numberIn(element, 'staInternal'),
      back: numberIn(element, 'staBack'),
      ahead: numberIn(element, 'staAhead') ?? NaN,
      isFalling: attributeOf(element, 'staIncrement') === 'decreasing',
    }))
    .sort((a, b) => (a.internal ?? NaN) - (b.internal ?? NaN) || 0);
  const equations: StationEquation[] = [];
  for (const {back, ahead, isFalling, ...rest} of stated) {
    const last = equations.at(-1) ?? {internal: start, ahead: start, isFalling: false};
    const run = ((back ?? NaN) - last.ahead) * (last.isFalling ? -1 : 1);
    const internal = rest.internal ?? last.internal + run;
    const miss = back === undefined ? 0 : Math.abs(back - stationPast(last, internal));
    const isOnIt = internal >= last.internal - slack && internal <= end + slack;
    if (!isOnIt || miss > slack || Number.isNaN(ahead)) {
      return undefined;
    }
    equations.push({internal, ahead, isFalling});
  }
  return equations;
}

function equationWarnings(equations: StationEquation[] | undefined, context: Context) {
  if (!equations) {
    const message =
      "The alignment's station equations contradict its stations, so the plans' stations are not used. Check them, and export it again.";
    return [{code: 'stations-dropped', message}];
  }
  const named = equations.slice(0, 3).map(({internal, ahead}, index) => {
    const back = stationPast(equations[index - 1], internal);
    return `${stationText(back, context)} back = ${stationText(ahead, context)} ahead`;
  });
  const message = `The plans' stations jump at ${named.join(', ')}${equations.length > 3 ? ' and further on' : ''}. Distances along the line do not.`;
  return equations.length ? [{code: 'station-equations', message}] : [];
}

export function readAlignment(element: Element, context: Context): Alignment {
  const name = attributeOf(element, 'name');
  const traverse = new Traverse(context.meters);
  let subject = 'it';
  try {
    const start = numberIn(element, 'staStart') ?? 0;
    const stated = numberIn(element, 'length');
    for (const [index, each] of elementsOf(element).entries()) {
      subject = `its element ${index + 1} (${each.name.slice(0, 40)}, at station ${stationText(start + traverse.length, context)})`;
      coursesOf(each, context).forEach((course) => traverse.add(course));
    }
    const {length} = traverse;
    subject = 'it';
    if (!length) {
      throw new Flaw('has no lines, curves or spirals of any length');
    }
    const equations = equationsOf(element, start, start + length, context);
    const warnings = equationWarnings(equations, context);
    if (stated && Math.abs(stated - length) * context.meters > 3 * SLACK) {
      const message = `The alignment states a length of ${stated}, but its elements add up to ${length.toFixed(3)}. Check that all of it was exported.`;
      warnings.push({code: 'length-conflict', message});
    }
    return {
      name,
      length,
      start,
      isClosed: traverse.misclosure <= MISCLOSURE,
      trace(checkCount) {
        checkCount(traverse.vertexCount);
        const {path, distances} = traverse.trace();
        const internal = distances.map((along) => start + along);
        return {path, stations: equations && {internal, equations}, warnings};
      },
    };
  } catch (flaw) {
    if (!(flaw instanceof Flaw)) {
      throw flaw;
    }
    const fault = invalidLine(
      `The alignment ${quote(name ?? '')} cannot be read: ${subject} ${flaw.message}. Correct it, or export it as a polyline.`,
    );
    const trace = () => {
      throw fault;
    };
    return {name, isClosed: false, fault, trace};
  }
}
