// What a point file says of its numbers outside its rows: in its title, its headings and its name.
import type {Unit} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {unitIn} from './headings.js';
import type {ColumnRole, PointFile, StatedUnit} from './PointFile.js';

/** Latitudes and longitudes do not imply a unit for the elevations, so our own file's name gives it. */
export const degreesStem = (unit: Unit) => `degrees-and-${unit}`;

export const IN_DEGREES = /-in-degrees-and-(m|ft|us-ft)( ?\(\d+\))?\.\w+$/;

const ABOUT_SYSTEM = /\b(units?|coordinate system|projection|datum)\b/i;
export const ABOUT_HEIGHTS = /vertical|elev|height/i;

/** The unit that a line gives for the file's numbers. */
export const unitSaid = (line: string) =>
  ABOUT_SYSTEM.test(line) && !/antenna|\brod\b/i.test(line) ? unitIn(line) : undefined;

/** Letters such as "PENZD". */
export const orderSaid = (line: string) => /\bP?(NE|EN)Z?D?\b(?<=\w{4})/.exec(line)?.[0];

/** The unit of a column whose heading has none. Lines that disagree say nothing. */
export function remarkedUnit(
  role: ColumnRole | undefined,
  name: string,
  titles: readonly string[],
): StatedUnit | undefined {
  const said = (isOfHeights: boolean) => {
    const lines = titles.filter((line) => ABOUT_HEIGHTS.test(line) === isOfHeights);
    const units = new Set(lines.flatMap((line) => unitSaid(line) ?? []));
    const [unit, other] = [...units].filter(
      (each) => each !== 'feet' || units.size === 1 || units.has('m'),
    );
    return other ? undefined : unit;
  };
  if (role === 'elevation') {
    return (IN_DEGREES.exec(name)?.[1] as Unit | undefined) ?? said(true) ?? said(false);
  }
  return role === 'northing' || role === 'easting' ? said(false) : undefined;
}

/** Whether a heading says that a plain 36.1803 is 36° 18′ 03″. */
export const saysPacked = (heading = '') => /d\.?mm\.?ss|\b(dms|hp|packed)\b/i.test(heading);

/** Whether a title says so of the positions, and not of bearings or the like. */
export const packingSaid = (line: string) =>
  /d\.mm\.?ss/i.test(line) && !/bearing|azimuth|zenith|direction|convergence/i.test(line);

/** The headings of the latitude and the longitude win over the titles. */
export const arePacked = (headings: readonly (string | undefined)[], titles: readonly string[]) =>
  headings.some(saysPacked) ||
  (titles.some(packingSaid) && !/\b(dec|dd\b|d\.dd)/i.test(headings.join()));

export function checkDatum(headings: readonly string[], titles: readonly string[]): void {
  const said = [...headings, ...titles.filter((line) => ABOUT_SYSTEM.test(line))];
  if (said.some((text) => /nad\W?(19)?27|north american datum (of )?1927/i.test(text))) {
    throw new GroundError(
      'invalid-points',
      "The file says that it is on NAD27, which is tens of meters from NAD83. Convert it first, as with NGS's NCAT.",
    );
  }
}

/** A file's title and header are looked for in this many lines, among those without a coordinate. */
const TITLE_LINES = 12;

/** The datum in the name of our own export in degrees. It wins over any in the name of its source. */
const EXPORTED_ON = /^.*-on-(.+)-in-degrees-and-/;

/** The words of a file that may name the datum of its positions. Those about its heights do not. */
export function datumWords({name, text}: Pick<PointFile, 'name' | 'text'>): string {
  const titles = text
    .slice(0, 10_000)
    .split(/[\r\n]+/, TITLE_LINES)
    .filter((line) => !/\d\.\d{2,}[^\d.]+\d+\.\d{2,}/.test(line))
    .map((line) =>
      line.replace(/(height|elev\w*)\W*wgs\W?84|wgs\W?84\W*(ell\w*\W*)?(height|elev)/gi, ''),
    );
  return EXPORTED_ON.exec(name)?.[1] ?? [name, ...titles].join('\n');
}
