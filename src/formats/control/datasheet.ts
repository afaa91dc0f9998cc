// NGS's datasheet. Each line starts with the mark's PID, and a "*" after it marks current control.
// Before 2012 the labels were shorter, and the ellipsoid height had no star.
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {
  angleOf,
  damaged,
  numberIn,
  type Reading,
  refusal,
  type Report,
  sectionsAt,
  tidy,
  verticalNotes,
} from './Report.js';

const LINE_LENGTH = 80;
const ANGLE = String.raw`(\d{1,3} \d\d? \d\d?(?:\.\d{0,9})?) ?`;
const POSITION = new RegExp(
  String.raw`([A-Z]{2}\d{4})\* ?([^*]{1,30}?) ?(?:POSITION ?)?- ?${ANGLE}\(([NS])\) ${ANGLE}\(([EW])\)`,
  'g',
);

// The first dash ends the label, even where a long number touches it.
const HEIGHT = /^[^-]*- ?(-?[\d,]*\d\.?\d*) ?\((?:meters|\+\/- ?\d+ ?cm)\)/;
const ELEVATION_SOURCE = /\((?:feet|meters)\) ?([A-Z][A-Z\d ]{0,7})/;
const NO_HEIGHT = /^[^-]*- ?\*/;
const COORDINATES = /^;SPC ([A-Z\d ]{2,6}?) ?- ?(-?[\d,]+\.\d+) (-?[\d,]+\.\d+) (MT|sFT|iFT)/;
const METERS: Record<string, number> = {
  MT: 1,
  sFT: METERS_PER_UNIT['us-ft'],
  iFT: METERS_PER_UNIT.ft,
};

/** How far off a position that was not surveyed can be, by NGS's word for its source. */
const ROUGH_POSITIONS = new Map([
  ['SCALED', 'scaled from a map (SCALED), and can be 180 m off'],
  ['HD_HELD1', 'from a hand-held receiver (HD_HELD1), and can be 3 m off'],
  ['HD_HELD2', 'from a hand-held receiver (HD_HELD2), and can be 10 m off'],
]);

/** NGS's words for an elevation that was leveled or observed. */
const SURVEYED_ELEVATION =
  /^(ADJUSTED|ADJ UNCH|READJUST|POSTED|RESET|COMPUTED|LEVELING|H LEVEL|N HEIGHT|GPS OBS|GPSCONLV|VERT ANG)/;

function positionNotes(pid: string, source: string): string[] {
  if (source.startsWith('ADJUSTED')) {
    return [];
  }
  if (source.startsWith('NO CHECK')) {
    return ['NGS had no second observation with which to check this position (NO CHECK).'];
  }
  const rough = ROUGH_POSITIONS.get(source.split(' ', 1)[0]);
  throw rough
    ? refusal(
        `The position of ${pid} is ${rough}. Use a mark with an adjusted position, or an OPUS solution.`,
      )
    : damaged('word for how the position was found, such as ADJUSTED,');
}

function heightOf(line: string | undefined, part: string): number | undefined {
  const height = numberIn(line ?? '', HEIGHT);
  if (line && height === undefined && !NO_HEIGHT.test(line)) {
    throw damaged(part);
  }
  return height;
}

function elevationOf(lines: string[]): Pick<Reading, 'elevation' | 'notes'> {
  const line = lines.find((each) => /^\* ?(?!NAD)[A-Z]/.test(each) && !/EPOCH/.test(each));
  const elevation = heightOf(line, 'elevation');
  if (!line || elevation === undefined) {
    return {notes: []};
  }
  const datum = tidy(line.slice(1).split(/ORTHO|-/, 1)[0]);
  const source = tidy(ELEVATION_SOURCE.exec(line)?.[1]);
  if (!source) {
    throw damaged('elevation');
  }
  const isOld = /NGVD ?29/.test(datum);
  if (isOld || !SURVEYED_ELEVATION.test(source)) {
    const reason = isOld ? 'on NGVD 29' : `marked ${source}`;
    return {
      notes: [
        `The elevation was left out, since it is ${reason}. Only a current, surveyed one is taken.`,
      ],
    };
  }
  return {elevation, notes: verticalNotes(datum)};
}

/** A mark near a zone's edge has coordinates in several. The first in its own state is taken. */
function gridOf(lines: string[], state = ''): Pick<Reading, 'grid' | 'notes'> {
  const rows = lines.map((line) => COORDINATES.exec(line)).filter((row) => row !== null);
  const zones = [...new Set(rows.map((row) => row[1]))];
  const zone = zones.find((each) => each.startsWith(state)) ?? zones[0];
  const own = rows.filter((row) => row[1] === zone);
  const row = own.find((each) => each[4] === 'MT') ?? own.at(0);
  if (!row) {
    return {notes: []};
  }
  const [northing, easting] = [row[2], row[3]].map(
    (digits) => Number(digits.replaceAll(',', '')) * METERS[row[4]],
  );
  const factors = lines.find((line) => line.split(/ ?-/, 1)[0] === `!SPC ${zone}`);
  const others = tidy(zones.filter((each) => each !== zone).join(', '));
  return {
    grid: {zone, northing, easting, combinedFactor: numberIn(factors ?? '', /= ?(\d\.\d{8})/)},
    notes: others ? [`Zone ${zone} was taken. The datasheet also lists ${others}.`] : [],
  };
}

function readSheet(match: RegExpExecArray, head: string, body: string): Reading {
  const [, pid, frame, latitude, northOrSouth, longitude, eastOrWest] = match;
  const linesOf = (text: string) =>
    text.split(pid).map((line) => line.trim().slice(0, LINE_LENGTH));
  const heading = linesOf(head).reverse();
  const field = (label: RegExp) => heading.map((line) => label.exec(line)?.[1]).find(Boolean);
  const [source, ...lines] = linesOf(body.split('SUPERSEDED SURVEY CONTROL', 1)[0]);
  const line = (label: RegExp) => lines.find((each) => label.test(each));

  const notes = positionNotes(pid, source);
  const designation = tidy(field(/^DESIGNATION ?-(.*)/));
  if (/CORS (ARP|L1)/.test(designation)) {
    notes.push('The position and heights are of a CORS antenna, which is above the ground.');
  }
  const vertical = elevationOf(lines);
  const plane = gridOf(lines, field(/^STATE\/COUNTY ?- ?([A-Z]{2})/));
  const degrees = angleOf('longitude', longitude);
  return {
    name: designation || pid,
    source: `NGS datasheet ${pid}${designation && ` (${designation})`}`,
    frame,
    epoch: numberIn(line(/^(\* ?NAD[^-]*EPOCH|EPOCH DATE) ?-/) ?? '', /- ?(\d{4}\.\d\d+)/),
    point: [
      eastOrWest === 'W' ? 0 - degrees : degrees,
      angleOf('latitude', latitude + northOrSouth),
    ],
    ellipsoidHeight: heightOf(line(/^(\* ?NAD[^-]*ELLIP HT|ELLIP HEIGHT)/), 'ellipsoid height'),
    elevation: vertical.elevation,
    grid: plane.grid,
    again: {
      xyz: ['X', 'Y', 'Z'].map((axis) =>
        numberIn(line(new RegExp(`^(NAD[^-]* )?${axis} ?-`)) ?? '', HEIGHT),
      ),
    },
    notes: [...notes, ...vertical.notes, ...plane.notes],
  };
}

/** In a flattened text. */
export function findDatasheets(text: string): Report[] {
  return sectionsAt(text, POSITION).map(({match, head, body}) => ({
    label: match[1],
    read: () => readSheet(match, head, body),
  }));
}
