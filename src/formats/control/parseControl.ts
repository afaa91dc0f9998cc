import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {shiftText} from '../../geodesy/formatLength.js';
import {geocentric} from '../../geodesy/geocentric.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {listZones} from '../../systems/zones.js';
import {checkSize} from '../../text/decode.js';
import type {Control} from './Control.js';
import {findDatasheets} from './datasheet.js';
import {reportedDatum} from './frames.js';
import {CONTROL_MEGABYTES} from './limit.js';
import {findOpusTexts} from './opusText.js';
import {findOpusXml} from './opusXml.js';
import {damaged, type Reading, refusal, type Report} from './Report.js';
import {flattened, unwrapMail, withoutHtml} from './unwrap.js';

/** Meters. Older datasheets round the ellipsoid height to 0.01. */
const GREATEST_MISCLOSURE = 0.02;

const MOST_NAMED = 5;

function nothingFound(text: string) {
  if (/SURVEY CONTROL|[A-Z]{2}\d{4}\*/.test(text)) {
    return refusal(
      'The datasheet\'s current position, on the line marked "*", is missing, damaged or cut short, and a superseded one is never taken. Copy the whole datasheet.',
    );
  }
  if (/REF_FRAME:/.test(text)) {
    return refusal("This is a shared solution's web page. Use its XML, or OPUS's e-mail.");
  }
  return /SOLUTION REPORT/.test(text)
    ? damaged('reference frame')
    : refusal(
        "This is neither an OPUS solution nor an NGS datasheet. Give the whole text of OPUS's e-mail, its XML, or a datasheet.",
      );
}

function findReports(given: string): Report[] {
  const text = unwrapMail(given);
  const plain = withoutHtml(text);
  const flat = flattened(plain);
  if (/NGS OPUS-Projects.{0,60}REPORT/i.test(flat)) {
    throw refusal(
      "This is an OPUS-Projects report, which is of a whole network. Use one mark's own OPUS solution, or type its position in.",
    );
  }
  // A web page shows XML with its brackets escaped.
  const xml = findOpusXml(text.includes('<OPUS_SOLUTION') ? text : plain);
  const reports = [...findOpusTexts(flat), ...xml, ...findDatasheets(flat)];
  if (!reports.length) {
    throw nothingFound(flat);
  }
  return reports;
}

function several(labels: string[]) {
  const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : '';
  const names = labels.slice(0, MOST_NAMED).join(', ') + more;
  return refusal(`This holds ${labels.length} reports: ${names}. Give only the base point's.`);
}

/** What has to be alike for two reports to be one. */
const essence = ({point, ellipsoidHeight, elevation, datum, zone}: Control) =>
  JSON.stringify([point, ellipsoidHeight, elevation, datum, zone]);

function misclosureOf({point, ellipsoidHeight, again: {xyz, longitude}}: Reading) {
  const ours = ellipsoidHeight === undefined ? [] : geocentric(point, ellipsoidHeight);
  const meters = Math.max(
    Math.hypot(...ours.map((value, axis) => value - (xyz[axis] ?? value))),
    roughDistance(point, [longitude ?? point[0], point[1]]),
  );
  return meters > GREATEST_MISCLOSURE ? meters : undefined;
}

function planeOf({zone: key, ...numbers}: Reading['grid'] = {}) {
  const compact = (text: string) => text.replaceAll(' ', '');
  const zone = listZones().find(
    ({fips, abbreviation}) => key && [fips, compact(abbreviation)].includes(compact(key)),
  )?.fips;
  const {northing = NaN, easting = NaN} = numbers;
  const isWhole = zone && Number.isFinite(northing + easting);
  return {
    zone,
    stated: isWhole ? defined({zone, ...numbers, northing, easting}) : undefined,
    notes: key && !zone ? [`The report's zone, ${key}, is not a State Plane zone known here.`] : [],
  };
}

const defined = <Value extends object>(value: Value) =>
  Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value;

function judge(reading: Reading): Control {
  const {name, source, epoch, point, ellipsoidHeight, elevation} = reading;
  const frame = reportedDatum(reading.frame);
  for (const height of [ellipsoidHeight ?? 0, elevation ?? 0]) {
    if (height < LOWEST_HEIGHT || height > HIGHEST_HEIGHT) {
      throw damaged(`height of ${height} m`);
    }
  }
  const {zone, stated, ...plane} = planeOf(reading.grid);
  const misclosure = misclosureOf(reading);
  const notes = [...reading.notes, ...frame.notes, ...plane.notes];
  if (misclosure) {
    notes.unshift(
      `The report contradicts itself by ${shiftText(misclosure, 'm')}, so it was changed or damaged. Check it against the original.`,
    );
  }
  const {datum} = frame;
  const place = {name, point, ellipsoidHeight, elevation, datum, zone};
  return defined({...place, source, epoch, notes, stated, misclosure});
}

/** The one OPUS solution or NGS datasheet in a text, which may hold it several times. */
export function parseControl(text: string): Control {
  if (typeof text !== 'string') {
    throw refusal('The report is not a string. Give its text, and not its bytes or its file.');
  }
  checkSize(text.length, CONTROL_MEGABYTES, 'an OPUS solution or a datasheet');
  const reports = findReports(text);
  const labels = [...new Set(reports.map(({label}) => label))];
  if (labels.length > 1) {
    throw several(labels);
  }
  const controls = reports.map((report) => judge(report.read()));
  if (new Set(controls.map(essence)).size > 1) {
    throw refusal(
      `This holds ${reports.length} reports of ${labels[0]}, and they differ. Give only one, and all of it.`,
    );
  }
  return controls[0];
}
