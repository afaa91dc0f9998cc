// All that a file of areas and lines holds, for a user to choose from.
import type {Area} from '../../analysis/area.js';
import {invalidLine} from '../../analysis/lines/line.js';
import {GroundError, type GroundWarning} from '../../GroundError.js';
import type {Datum} from '../../systems/datums.js';
import {runPaced} from '../../tasks.js';
import {areaIn, hasPolygons} from './areaFile.js';
import {isClosed} from './assemble.js';
import {type Layer, readLayers} from './layers.js';
import {alignmentsIn, type LineCandidate, linesIn} from './lineCandidates.js';
import type {StatedPlacement, Unplaced} from './placement.js';

export interface Geometry {
  /** While there is one, read the file again with the user's choice, before any line is chosen. */
  readonly unplaced?: Unplaced;
  /** Those that its parts are known to be on. */
  readonly datums: readonly Datum[];
  /** Whether it has polygons, parcels or closed lines. */
  readonly hasArea: boolean;
  readonly lines: readonly LineCandidate[];
  /** What `readArea` gives or throws. */
  area(): Area & {warnings?: GroundWarning[]};
}

const LINES_NAMED = 8;

function hasClosedLine({shapes, placement: {unplaced, toDegrees}}: Layer): boolean {
  return shapes
    .flatMap(({paths}) => paths)
    .filter(({length}) => length > 3)
    .map((path) => [...path.slice(0, 3), path[path.length - 1]])
    .some((ends) =>
      unplaced ? String(ends[0]) === String(ends[3]) : isClosed(ends.map(toDegrees)),
    );
}

export async function readGeometry(
  bytes: Uint8Array,
  choice: StatedPlacement = {},
  signal?: AbortSignal,
): Promise<Geometry> {
  const file = await readLayers(bytes, choice);
  const area = () => areaIn(file);
  if (Array.isArray(file)) {
    const unplaced = file.find(({placement}) => placement.unplaced)?.placement.unplaced;
    const hasArea = file.some(hasPolygons) || file.some(hasClosedLine);
    const datums = file.flatMap(({placement}) => placement.datum ?? []);
    return {unplaced, datums, hasArea, lines: await runPaced(linesIn(file), signal), area};
  }
  const lines = alignmentsIn(file.alignments(), file.placement);
  const hasArea = file.hasParcels || lines.some((line) => line.isClosed);
  const {unplaced, datum} = file.placement;
  return {unplaced, datums: datum ? [datum] : [], hasArea, lines, area};
}

function severalLines(lines: readonly LineCandidate[]): GroundError {
  const named = lines
    .slice(0, LINES_NAMED)
    .map(({name, length}) => `"${name}"${length ? ` (${Math.round(length)} m)` : ''}`);
  const more = lines.length > LINES_NAMED ? ` and ${lines.length - LINES_NAMED} more` : '';
  return invalidLine(
    `The file has ${lines.length} separate lines: ${named.join(', ')}${more}. Export just one, or open it in the widget and choose.`,
  );
}

export async function readLineFile(bytes: Uint8Array) {
  const {lines, hasArea} = await readGeometry(bytes).catch((cause: unknown) => {
    const isDamaged = cause instanceof GroundError && cause.code === 'invalid-area';
    throw isDamaged ? new GroundError('invalid-line', cause.message, {cause}) : cause;
  });
  if (lines.length > 1) {
    throw severalLines(lines);
  }
  if (!lines.length) {
    throw invalidLine(
      `The file has no line of any length. ${hasArea ? 'Open it as an area.' : 'Export the centerline as a line or an alignment.'}`,
    );
  }
  const {line, warnings} = await runPaced(lines[0].open());
  return warnings.length ? {...line, warnings: [...warnings]} : line;
}
