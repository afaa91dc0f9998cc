// Writes the built-in geoid: NGA's EGM96 at 15′, over the United States and its territories.
// Needs Debian's proj-data. Run: node scripts/make-geoid.js
import {readFileSync} from 'node:fs';
import {writeData} from './lib/packing.js';
import {PROJ_DATA} from './lib/projDatabase.js';

const METERS_PER_STEP = 0.05;

/** West, south, east and north. */
const REGIONS = [
  [-129, 22, -63, 52], // the lower 48
  [-163, 17, -152, 24], // Hawaii
  [-70, 14, -62, 23], // Puerto Rico and the Virgin Islands
  [143, 12, 147, 21], // Guam and the Northern Marianas
  [-172, -16, -167, -10], // American Samoa
];
const ALASKA = [169, 49, 233, 73];

// A GTX file is big-endian: its south-west corner, steps and size, then rows from the south.
const gtx = readFileSync(`${PROJ_DATA}/egm96_15.gtx`);
const [gridSouth, gridWest, cell] = [0, 8, 16].map((offset) => gtx.readDoubleBE(offset));
const columns = gtx.readInt32BE(36);

function stepsAt(longitude, latitude) {
  const column = Math.round((longitude - gridWest) / cell) % columns;
  const row = Math.round((latitude - gridSouth) / cell);
  return Math.round(gtx.readFloatBE(40 + 4 * (row * columns + column)) / METERS_PER_STEP);
}

function encode([west, south, east, north]) {
  const at = (x, y) => (x < west || y > north ? 0 : stepsAt(x, y));
  const residuals = [];
  for (let y = north; y >= south; y -= cell) {
    for (let x = west; x <= east; x += cell) {
      residuals.push(at(x, y) - at(x - cell, y) - at(x, y + cell) + at(x - cell, y + cell) || '');
    }
  }
  return residuals.join();
}

const HEADING =
  'Made by scripts/make-geoid.js from EGM96 (US National Geospatial-Intelligence Agency and NASA).';

// Alaska's part is nearly as large as all the rest, and few pages need it.
writeData('terrain/data/egm96Alaska.ts', HEADING, [['ALASKA', 'Its residuals.', encode(ALASKA)]]);
writeData('terrain/data/egm96.ts', HEADING, [
  ['CELL_DEGREES', 'Between nodes.', cell],
  ['METERS_PER_STEP', 'The unit of a residual.', METERS_PER_STEP],
  ['ALASKA_EXTENT', 'Its residuals are in a file of their own.', ALASKA],
  ['REGIONS', 'The others.', REGIONS.map((extent) => ({extent, residuals: encode(extent)}))],
]);
