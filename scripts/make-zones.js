// Writes the table of State Plane zones from the EPSG dataset.
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-zones.js
import assert from 'node:assert/strict';
import {writeFileSync} from 'node:fs';
import {query, statePlaneSystems} from './lib/projDatabase.js';

// In the order of the first two digits of the FIPS zone code, from 01.
const STATES = `AL AZ AR CA CO CT DE DC FL GA ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV
  NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY AK HI PR`.split(/\s+/);
const UNITS = {9001: 'm', 9002: 'ft', 9003: 'us-ft'};
const DATUMS = ['NAD83(2011)', 'NAD83(PA11)', 'NAD83(NSRS2007)', 'NAD83(HARN)', 'NAD83'];
const PARTS = /(?: (?:North|South|East|West|Central|Mainland|Island|Long|Offshore))+$/;

/** NGS's short name: "UT S", "TX NC", "CA 3", "NY L", "KY1Z". */
function abbreviation({fips, zone}) {
  const special = {1600: 'KY1Z', 1703: 'LA SH', 3104: 'NY L', 3800: 'RI', 5200: 'PRVI'}[fips];
  const part = zone.match(/\d+$/)?.[0] ?? zone.match(PARTS)?.[0].replace(/[^A-Z]/g, '') ?? '';
  return special ?? `${STATES[Number(fips.slice(0, 2)) - 1]} ${part}`.trim();
}

/** EPSG's unit 9110 packs an angle as DDD.MMSSsss. */
function unpack(value) {
  const [, degrees, minutes, seconds, decimals] = Math.abs(value)
    .toFixed(10)
    .match(/(\d+)\.(\d\d)(\d\d)(\d+)/);
  const total = degrees * 3600 + minutes * 60 + Number(`${seconds}.${decimals}`);
  return (Math.sign(value) * total) / 3600;
}

function parameter(row, ...codes) {
  const i = [1, 2, 3, 4, 5, 6, 7].find((i) => codes.includes(row[`param${i}_code`]));
  const [value, unit] = [row[`param${i}_value`], row[`param${i}_uom_code`]];
  assert([9110, 9102, 9201, row.unit].includes(unit), `${row.name}: unit ${unit}`);
  return unit === 9110 ? unpack(value) : value;
}

function projection(row) {
  const origin = [parameter(row, 8801, 8811, 8821), parameter(row, 8802, 8812, 8822)];
  if (row.method_code === 9802) {
    return ['L', ...origin, ...[parameter(row, 8823), parameter(row, 8824)].sort()];
  }
  return row.method_code === 9807
    ? ['T', ...origin, parameter(row, 8805)]
    : ['O', ...origin, parameter(row, 8815), parameter(row, 8813)];
}

const falseOrigin = (row) => [parameter(row, 8806, 8826), parameter(row, 8807, 8827)];

function zoneRow(rows) {
  const metric = rows.findLast(({unit}) => unit === 9001);
  const units = {};
  for (const row of rows) {
    assert.deepEqual(projection(row), projection(metric), row.name);
    const entry = (units[UNITS[row.unit]] ??= [...falseOrigin(row), ...DATUMS.map(() => 0)]);
    assert.deepEqual(entry.slice(0, 2), falseOrigin(row), row.name);
    entry[2 + DATUMS.indexOf(row.datum)] = Number(row.code);
  }
  const {west_lon: west, south_lat: south, east_lon: east, north_lat: north} = metric;
  const extent = [west, south, east < west ? Number((east + 360).toFixed(2)) : east, north];
  return [metric.fips, metric.zone, abbreviation(metric), extent, projection(metric), units];
}

const systems = statePlaneSystems();
const zones = [...new Set(systems.map(({fips}) => fips))]
  .sort()
  .map((fips) => zoneRow(systems.filter((row) => row.fips === fips)));
assert.equal(zones.length, 124);

const [{value: version}] = query(`select value from metadata where key = 'EPSG.VERSION'`);
writeFileSync(
  new URL('../src/systems/data/zoneTable.ts', import.meta.url),
  `// Made by scripts/make-zones.js from IOGP's EPSG Geodetic Parameter Dataset, ${version}.
import type {ZoneRow} from '../ZoneRow.js';

export const ZONE_TABLE: readonly ZoneRow[] = [
${zones.map((zone) => `  ${JSON.stringify(zone)},`).join('\n')}
];
`,
);
