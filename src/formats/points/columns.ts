import type {PointOrder} from '../../project/Project.js';

/** Where each value is in a row. A file without elevations or descriptions has −1 for them. */
export interface Columns {
  id: number;
  northing: number;
  easting: number;
  elevation: number;
  description: number;
  /** Whether the northing and easting are a latitude and longitude. */
  geographic: boolean;
  /** How many columns a header named. */
  named?: number;
}

export function columnsInOrder(order: PointOrder, geographic: boolean): Columns {
  const [northing, easting] = order === 'PNEZD' ? [1, 2] : [2, 1];
  return {id: 0, northing, easting, elevation: 3, description: 4, geographic};
}

/** Headings in order of preference, so that "Code" is the description only where there is no other. */
const HEADINGS = {
  id: [/^(p|pt|pnt|point|station)(id|no|nr|num|number|name)?$/, /^(id|no|nr|num|number|name|)$/],
  northing: [/^(n|north|northings?)$/, /^y$/],
  easting: [/^(e|east|eastings?)$/, /^x$/],
  latitude: [/^lat(itude)?$/],
  longitude: [/^(lon|lng|long|longitude)$/],
  elevation: [/^(z|el|elev|elevations?)$/, /^(h|ht|height|ortho(metric)?(height|ht)?|level)$/],
  description: [
    /^(raw|full)?(d|desc|descr|descriptions?)$/,
    /^(feature)?(code)?(?<!^)$|^(notes?|remarks?|comments?)$/,
  ],
};

/** A heading without its unit, its kind of coordinates, case or punctuation. */
const simplify = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[([].*/, '')
    .replace(/[ _](m|ft|usft|sft|ift|feet|meters|metres)\s*$|^(grid|ground|local)|coord\w*/g, '')
    .replace(/[^\p{L}\d]/gu, '');

/** The columns that a row names, if it is a header. */
export function columnsFromHeader(headings: readonly string[]): Columns | undefined {
  const keys = headings.map(simplify);
  const find = (patterns: RegExp[]) =>
    patterns.map((pattern) => keys.findIndex((key) => pattern.test(key))).find((i) => i >= 0) ?? -1;
  const geographic = find(HEADINGS.northing) < 0;
  const northing = find(geographic ? HEADINGS.latitude : HEADINGS.northing);
  const easting = find(geographic ? HEADINGS.longitude : HEADINGS.easting);
  if (northing < 0 || easting < 0 || keys.some((key) => /^\d+$/.test(key))) {
    return undefined;
  }
  const id = find(HEADINGS.id);
  const elevation = find(HEADINGS.elevation);
  const description = find(HEADINGS.description);
  // A first column under a heading that we do not know is still the point's number.
  const isFirstFree = ![northing, easting, elevation, description].includes(0);
  return {
    id: id < 0 && isFirstFree ? 0 : id,
    northing,
    easting,
    elevation,
    description,
    geographic,
    named: headings.length,
  };
}
