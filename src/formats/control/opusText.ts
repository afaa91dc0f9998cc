// OPUS's and OPUS-RS's e-mail. NAD 83 is the left column, and ITRF or IGS the right.
import {reportedDatum} from './frames.js';
import {type OpusFigures, opusReport} from './opusReport.js';
import {
  angleOf,
  damaged,
  numberIn,
  type Reading,
  type Report,
  sectionsAt,
  verticalNotes,
} from './Report.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ANGLE = String.raw`-?\d{1,3} \d\d? \d{0,2}\.\d+`;
const METERS = String.raw`-?\d*\.\d+(?= ?\(m\))`;
const FRAMES = /^ ?((?:NAD )?[^ (]+(?: ?\((?!EPOCH)\w*\))?) ?(?:\(EPOCH: ?([\d.]+)\))?(.*)$/;

/** What follows the solution has other positions: base stations', and previews on other datums. */
const AFTER_SOLUTION = /BASE STATIONS USED|NEAREST NGS|Frame Preview|APPROX|SOLUTION REPORT/;

/** Characters, with single spaces. A solution has about 900. */
const LONGEST_SOLUTION = 3000;

function describe(head: string) {
  const last = (pattern: RegExp) => [...head.matchAll(pattern)].at(-1) ?? [];
  const [, month, day, year] = last(/DATE: ([A-Z][a-z]{2})[a-z]* (\d\d?), (\d{4})/g);
  const parts = [year, MONTHS.indexOf(month) + 1, day].map((part) => `${part}`.padStart(2, '0'));
  return {
    service: last(/(OPUS-RS|OPUS) SOLUTION REPORT/g)[1] ?? 'OPUS',
    file: last(/RINEX FILE: ([^ :]+) /g)[1],
    date: MONTHS.includes(month) ? parts.join('-') : undefined,
    antennaHeight: Number(last(/ARP HEIGHT: (-?[\d.]+)/g)[1]),
  };
}

function gridOf(body: string): Reading['grid'] {
  // The earliest reports have a block for each grid, and no factors.
  const early = /SPC: Zone (\d{4}) ?\([^)]{0,9}\)(.{0,99})/.exec(body);
  if (early) {
    const [northing, easting] = ['NORTHING', 'EASTING'].map((label) =>
      numberIn(early[2], new RegExp(`${label}: (${METERS})`)),
    );
    return {zone: early[1], northing, easting};
  }
  const [heading] = body.split(/Northing ?\(Y\)/, 1);
  const table = body.split('STATE PLANE COORDINATES - ', 1)[0];
  const columns = [...heading.matchAll(/UTM \(|SPC \( ?(\d{3,4})\b[^()]{0,12}\)/g)];
  const column = columns.findIndex((each) => each[1]);
  // With fewer numbers than columns, or fewer decimals than NGS prints, a row is cut short.
  const cell = (label: string, decimals: number) => {
    const cells = String.raw`((?: -?\d+\.\d{${decimals},}){${columns.length}})`;
    const row = new RegExp(label + cells).exec(table)?.[1];
    return row ? Number(row.trim().split(' ')[column]) : undefined;
  };
  return column < 0
    ? undefined
    : {
        zone: columns[column][1].padStart(4, '0'),
        northing: cell(String.raw`Northing ?\(Y\) \[meters\]`, 3),
        easting: cell(String.raw`Easting ?\(X\) \[meters\]`, 3),
        combinedFactor: cell('Combined Factor', 8),
      };
}

function readSolution(body: string): OpusFigures {
  const [, frames = ''] = /^(.{0,120}?) ?(?:X|LAT):/.exec(body) ?? [];
  const [, frame = '', epoch, otherFrame] = FRAMES.exec(frames) ?? [];
  // A report from abroad has other columns, so its frame is the first thing to say.
  reportedDatum(frame);
  // Only a value on the right shows that this one is on the left.
  const after = String.raw` ?(?:\(m\))? [\d.]+ ?\(m\)${otherFrame ? String.raw` -?[\d.]` : ''}`;
  const left = (label: string, value: string) =>
    new RegExp(`${label}: ?(${value})${after}`).exec(body)?.[1];
  const latitude = angleOf('latitude', left('LAT', ANGLE));
  const [east, west] = [left('E LON', ANGLE), left('W LON', ANGLE)];
  const fromWest = west === undefined ? undefined : 0 - angleOf('longitude', west);
  const longitude = !east && fromWest !== undefined ? fromWest : angleOf('longitude', east);
  const ellipsoidHeight = left('EL HGT', METERS);
  if (!ellipsoidHeight) {
    throw damaged('ellipsoid height');
  }
  const elevation = numberIn(body, new RegExp(`ORTHO HGT: ?(${METERS})`));
  const [, vertical = ''] = /ORTHO HGT:[^[A-Z]{0,40}\[([^\]]{0,80})\]/.exec(body) ?? [];
  return {
    frame,
    epoch: Number(epoch) || undefined,
    point: [longitude, latitude],
    ellipsoidHeight: Number(ellipsoidHeight),
    elevation,
    grid: gridOf(body),
    again: {
      xyz: ['X', 'Y', 'Z'].map((axis) => numberIn(body, new RegExp(`${axis}: ?(${METERS})`))),
      longitude: fromWest,
    },
    notes: elevation === undefined ? [] : verticalNotes(vertical),
  };
}

/** In a flattened text. */
export function findOpusTexts(text: string): Report[] {
  return sectionsAt(text, /REF FRAME:/g).map(({head, body}) =>
    opusReport(describe(head), () =>
      readSolution(body.slice(0, LONGEST_SOLUTION).split(AFTER_SOLUTION, 1)[0]),
    ),
  );
}
