import type {Method} from '../../geodesy/gridFactor.js';
import type {Unit} from '../../geodesy/units.js';

/** These say only what the user sees. A job's lengths are always meters. */
export const DISTANCE_UNITS: Record<Unit, string> = {
  m: 'Metres',
  ft: 'InternationalFeet',
  'us-ft': 'USSurveyFeet',
};

export const PROJECTION_TYPES: Record<Method, string> = {
  lambert: 'Lambert1Parallel',
  'transverse-mercator': 'TransverseMercator',
  'oblique-mercator': 'ObliqueMercatorAngle',
};
