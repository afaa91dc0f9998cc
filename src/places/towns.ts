// GeoNames' places of over 500 people, and its county seats. They are loaded when first wanted.
import type {Point} from '../geodesy/coordinates.js';
import {loadPart, type Steps} from '../tasks.js';
import {type County, listCounties} from './counties.js';
import type * as TownTable from './data/townTable.js';
import {lazyTable, unpack, unpackPoints} from './packed.js';

/** A town in any country. */
export interface Place {
  readonly name: string;
  /** To a thousandth of a degree. */
  readonly point: Point;
  /** Within 3% in the United States, and 13% elsewhere. */
  readonly population: number;
}

export interface Town extends Place {
  readonly county: County;
}

function* decode([table, counties]: [typeof TownTable, readonly County[]]): Steps<readonly Town[]> {
  const points = unpackPoints(table.POINTS);
  yield;
  const [names, sizes] = [table.NAMES.split(';'), unpack(table.SIZES)];
  // Sorting into a list for each size needs no long step.
  const bySize: Town[][] = [];
  let next = 0;
  for (const [index, count] of unpack(table.COUNTS).entries()) {
    for (const end = next + count; next < end; next++) {
      const population = 10 ** (sizes[next] / table.STEPS_PER_TENFOLD);
      const town = {name: names[next], county: counties[index], point: points[next], population};
      (bySize[sizes[next]] ??= []).push(town);
    }
    if (index % 100 === 0) {
      yield;
    }
  }
  return bySize.reverse().flat();
}

/** The most populous first. */
export const listTowns = lazyTable(
  () => Promise.all([loadPart('The town names', import('./data/townTable.js')), listCounties()]),
  decode,
);
