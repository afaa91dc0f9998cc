// The conformal grids abroad, as their table has them. A DEM's code needs no more than this.
import type {Extent} from '../../geodesy/coordinates.js';
import type {ProjectionParameters} from '../parameters.js';
import {statedParameters, type StatedProjection} from '../statedProjection.js';
import {WORLD_TABLE} from './data/worldTable.js';

/** It is in meters. */
export interface WorldGrid {
  code: number;
  name: string;
  /** A label. */
  datum: string;
  extent: Extent;
  parameters: ProjectionParameters;
}

const numbersIn = (text: string) => text.split(' ').map(Number);

function gridOf(datum: string, row: string): WorldGrid {
  const [code, name, bounds, method, values] = row.split(';');
  const [falseEasting, falseNorthing, ...shape] = numbersIn(values);
  const projection = [method, ...shape] as unknown as StatedProjection;
  return {
    code: Number(code),
    name: name.replace('*', `${datum} / `),
    datum,
    extent: numbersIn(bounds),
    parameters: statedParameters(projection, {falseEasting, falseNorthing, unit: 'm'}),
  };
}

export const WORLD_GRIDS: readonly WorldGrid[] = WORLD_TABLE.split('\n').flatMap((line) => {
  const [datum, ...rows] = line.split('|');
  return rows.map((row) => gridOf(datum, row));
});
