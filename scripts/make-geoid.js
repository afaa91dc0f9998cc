// Writes the built-in geoid: NGA's EGM96 at 15′, over the whole world, a region to a file.
// Needs Debian's proj-data. Run: node scripts/make-geoid.js
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {pack, writeData} from './lib/packing.js';
import {PROJ_DATA} from './lib/projDatabase.js';

const METERS_PER_STEP = 0.05;

const OLD_WORLD = [-63, -33, -11, 19, 49, 79, 111, 141, 171];
const ALL_AROUND = [-189, -165, -129, -96, ...OLD_WORLD];

/**
 * Bands of latitude: the south edge, the north edge, and the meridians that part the regions. The
 * lower 48 states are one region, and Alaska is another.
 */
const BANDS = [
  [73, 90, [-189, -99, -9, 81, 171]],
  [50, 73, [-189, -129, -96, ...OLD_WORLD]],
  [23, 50, [-189, -165, -129, ...OLD_WORLD]],
  [-8, 23, ALL_AROUND],
  [-48, -8, ALL_AROUND],
  [-90, -48, [-189, -129, -81, -33, 19, 79, 141, 171]],
];

// A GTX file is big-endian: its south-west corner, steps and size, then rows from the south.
const gtx = readFileSync(`${PROJ_DATA}/egm96_15.gtx`);
const [gridSouth, gridWest, cell] = [0, 8, 16].map((offset) => gtx.readDoubleBE(offset));
const columns = gtx.readInt32BE(36);

function stepsAt(longitude, latitude) {
  const column = Math.round((longitude + 360 - gridWest) / cell) % columns;
  const row = Math.round((latitude - gridSouth) / cell);
  return Math.round(gtx.readFloatBE(40 + 4 * (row * columns + column)) / METERS_PER_STEP);
}

/** The nodes on a region's edges are in its neighbors too. */
function encode([west, south, east, north]) {
  const at = (x, y) => (x < west || y > north ? 0 : stepsAt(x, y));
  const residuals = [];
  for (let y = north; y >= south; y -= cell) {
    for (let x = west; x <= east; x += cell) {
      residuals.push(at(x, y) - at(x - cell, y) - at(x, y + cell) + at(x - cell, y + cell));
    }
  }
  return pack(residuals);
}

const HEADING =
  'Made by scripts/make-geoid.js from EGM96 (US National Geospatial-Intelligence Agency and NASA).';

const data = new URL('../src/terrain/data/', import.meta.url);
rmSync(data, {recursive: true, force: true});
mkdirSync(new URL('egm96', data), {recursive: true});

const rows = BANDS.flatMap(([south, north, meridians]) =>
  meridians.slice(1).map((east, index) => {
    const west = meridians[index];
    const extent = [west, south, east, north];
    const name = `${south < 0 ? 's' : 'n'}${Math.abs(south)}${west < 0 ? 'w' : 'e'}${Math.abs(west)}`;
    writeData(`terrain/data/egm96/${name}.ts`, HEADING, [
      ['RESIDUALS', 'Row by row, from the north-west corner.', encode(extent)],
    ]);
    return `  {extent: [${extent.join(', ')}], load: () => import('./egm96/${name}.js')},`;
  }),
);

writeFileSync(
  new URL('egm96.ts', data),
  `// ${HEADING}

/** Between nodes. */
export const CELL_DEGREES = ${cell};

/** The unit of a residual. */
export const METERS_PER_STEP = ${METERS_PER_STEP};

/** They cover the world, from the meridian ${BANDS[0][2][0]}° eastward. */
export const REGIONS = [
${rows.join('\n')}
];
`,
);
