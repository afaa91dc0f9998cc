// Grids that no place has by default: a published system, or a definition that someone opened.
import {roundTo} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';
import {type Datum, sameFrame} from '../datums.js';
import {loadCatalog, publishedSystem} from '../published/publishedSystem.js';
import {UNIT_SUFFIXES} from '../statePlane.js';
import type {GridOptions} from './GridFamily.js';

/** The unit that ends a system's name, such as " (ftUS)". */
const NAMED_UNIT = /[ _]\(?(m|meters?|metres?|ft|ftUS|feet|foot|US[ _]Feet|Intl[ _]Feet)\)?$/i;

/** A system in another unit, or on another datum of its frame. No point moves on the ground. */
function restated(system: CoordinateSystem, unit: Unit, datum: Datum): CoordinateSystem {
  const {parameters, extent} = system;
  const ratio = METERS_PER_UNIT[system.unit] / METERS_PER_UNIT[unit];
  const [falseEasting, falseNorthing] = [parameters.falseEasting, parameters.falseNorthing].map(
    (value) => (ratio === 1 ? value : roundTo(value * ratio, 6)),
  );
  const name = system.name.replace(`${system.datum} / `, `${datum.label} / `);
  return system.with({
    name: ratio === 1 ? name : name.replace(NAMED_UNIT, '') + (UNIT_SUFFIXES[unit] || ' (m)'),
    ...{unit, datum, extent},
    parameters: {...parameters, falseEasting, falseNorthing},
  });
}

/** It keeps its own unit and datum unless others are wanted, and never leaves its frame. */
export async function givenGrid(given: string | CoordinateSystem, options: GridOptions) {
  const system = typeof given === 'string' ? await publishedSystem(given) : given;
  const own = system.geodeticDatum;
  const {unit = system.unit, datum: wanted = own} = options;
  const datum = sameFrame(own, wanted) && wanted.frames.length === 1 ? wanted : own;
  if (unit === system.unit && datum.label === own.label) {
    return system;
  }
  const edition = system.code && (await loadCatalog()).editionOf(system.code, unit, datum);
  return edition || restated(system, unit, datum);
}
