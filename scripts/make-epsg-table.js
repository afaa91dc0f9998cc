// Writes PROJ strings for the EPSG codes that a DEM of the United States may carry: systems on NAD83
// and WGS 84, and their projections. Needs Debian's proj-bin and sqlite3, and takes a minute or two.
// Run: node scripts/make-epsg-table.js
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {query} from './lib/projDatabase.js';

const DATUMS = `auth_name = 'EPSG' and type like 'geographic%'
  and (name like 'NAD83%' or name like 'WGS 84%' or name like 'ITRF%')`;

/** The methods that proj4js is tested to share with PROJ. */
const METHODS = /^\+proj=(utm|tmerc|lcc|omerc|aea|laea|stere|merc) /;

const codesByDefinition = new Map([
  [
    '+proj=longlat +ellps=GRS80',
    query(`select code from geodetic_crs where ${DATUMS}`).map(({code}) => Number(code)),
  ],
]);

const projected = query(`
  select code, conversion_code from projected_crs
  where auth_name = 'EPSG' and geodetic_crs_code in (select code from geodetic_crs where ${DATUMS})
  order by cast(code as integer)`);
const seenProjections = new Set();
for (const {code, conversion_code: projection} of projected) {
  const output = execFileSync('projinfo', ['-q', '-o', 'PROJ', `EPSG:${code}`], {stdio: 'pipe'});
  const definition = output
    .toString()
    .trim()
    .replace(/\+datum=NAD83|\+(datum|ellps)=WGS84/, '+ellps=GRS80')
    .replace(/ \+(no_defs|type=crs|towgs84=\S+)/g, '');
  if (METHODS.test(definition) && /\+ellps=GRS80/.test(definition) && !/\+axis/.test(definition)) {
    // A GeoTIFF may name a projection alone.
    const isNew = projection >= 10000 && projection < 20000 && !seenProjections.has(projection);
    seenProjections.add(projection);
    const codes = [Number(code), ...(isNew ? [-projection] : [])];
    codesByDefinition.set(definition, [...(codesByDefinition.get(definition) ?? []), ...codes]);
  }
}

const rows = [...codesByDefinition].map(([text, codes]) => `  ['${text}', ${codes.join(', ')}],`);
writeFileSync(
  new URL('../src/terrain/data/epsgTable.ts', import.meta.url),
  `// Made by scripts/make-epsg-table.js from IOGP's EPSG Geodetic Parameter Dataset.

/** A PROJ string, then the codes of its systems and, negated, of its projection. */
export const EPSG_TABLE: readonly (readonly [string, ...number[]])[] = [
${rows.join('\n')}
];
`,
);
