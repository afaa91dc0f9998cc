// The grids abroad. They have tables of their own, which only a code or a name from abroad loads.
import {datumLabeled} from '../datumNames.js';
import {type Code, simplify} from '../names.js';
import type {Listing} from './Listing.js';
import {WORLD_GRIDS} from './worldRows.js';

/** By its code, or else by its whole name, simplified. */
export function worldListing(code: Code | undefined, key: string): Listing | undefined {
  const grid = WORLD_GRIDS.find((each) =>
    code ? each.code === Number(code.digits) : simplify(each.name) === key,
  );
  if (!grid) {
    return undefined;
  }
  const {name, extent, parameters} = grid;
  const [datum, define] = [datumLabeled(grid.datum), () => ({parameters})];
  return {
    shortName: name.replace(`${datum.label} / `, ''),
    kind: 'abroad',
    states: [],
    counties: [],
    extent,
    editions: [{code: `EPSG:${grid.code}`, name, datum, unit: 'm', define}],
  };
}
