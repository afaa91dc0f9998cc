import {unitOfLength} from '../geodesy/units.js';
import {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {assumedWarning, NAD83_2011} from '../systems/datums.js';
import {METHOD_NAMES} from '../systems/parameters.js';
import {UNSPECIFIED} from '../systems/worldDatums.js';
import {singleLine} from '../text/decode.js';
import {assumedDatum, statedDatum} from './statedDatum.js';
import {quoted, type Statement, unsupported} from './Statement.js';
import {understand} from './understand.js';

/** The system that a statement defines, if it is one that coordinates can be given in. */
export function systemOf(statement: Statement): CoordinateSystem {
  if (!statement.projection) {
    throw unsupported('The definition is a geographic system, with no projection');
  }
  const understood = understand(statement);
  if (understood.kind !== 'conformal') {
    const {method = ''} = understood.kind === 'placing' ? understood : {};
    const remark = /^(Mercator|.*Stereographic)$/.test(method) ? '' : ' (not conformal)';
    throw unsupported(`The projection is ${method}${remark}`);
  }
  const {earth, meters, parameters, warnings} = understood;
  const unit = unitOfLength(meters);
  if (!unit) {
    throw unsupported(
      `The unit is ${meters} m long`,
      'Use meters, US survey feet or international feet.',
    );
  }
  const stated = statedDatum(statement);
  if (earth.kind === 'shifted') {
    throw unsupported(
      `The definition is on ${stated ? quoted(stated.label) : 'a datum'}, with a shift (TOWGS84) from WGS 84`,
    );
  }
  const name = singleLine(statement.name) || METHOD_NAMES[parameters.method];
  const datum = stated ?? assumedDatum(understood, NAD83_2011);
  const assumed = !stated || stated === UNSPECIFIED ? [assumedWarning(datum)] : [];
  return new CoordinateSystem({name, unit, datum, parameters, warnings: [...assumed, ...warnings]});
}
