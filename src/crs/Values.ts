import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import {squash} from '../text/squash.js';
import {malformed, quoted, type StatedParameter, unsupported} from './Statement.js';

const CENTER = '(projectioncent(re|er)|cent(re|er))';
const affine = (term: string) => new RegExp(`^(affinetransformation)?${term}(coefficient)?$`);

/**
 * Every parameter that is understood: its kind, its squashed names in EPSG, GDAL, GeoTIFF, Esri,
 * Autodesk and Bentley, and the value at which it does nothing to a method that has no use for it.
 */
const PARAMETERS = {
  'origin latitude': [
    'angle',
    new RegExp(
      `^(latitudeof(origin|naturalorigin|${CENTER})|(origin|centralpoint)latitude|centralparallel|(natorigin|center)lat)$`,
    ),
    0,
  ],
  'origin longitude': [
    'angle',
    new RegExp(
      `^(centralmeridian|longitudeof((natural|false)?origin|${CENTER})|(origin|centralpoint)longitude|(natorigin|falseorigin|center)long)$`,
    ),
  ],
  'false origin latitude': ['angle', /^(latitudeoffalseorigin|falseoriginlat)$/, 0],
  'first parallel': [
    'angle',
    /^((standard|std)parallel1?|latitudeof(1st)?standardparallel|northernstandardparallel|latitudeoftruescale)$/,
    0,
  ],
  'second parallel': [
    'angle',
    /^((standard|std)parallel2|latitudeof2ndstandardparallel|southernstandardparallel)$/,
    0,
  ],
  azimuth: [
    'angle',
    new RegExp(`^((geodesic)?azimuth(ofinitialline|at${CENTER})?|azimuthangle)$`),
    0,
  ],
  'grid angle': ['angle', /^(rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid)$/, 0],
  scale: [
    'ratio',
    new RegExp(
      `^(scalefactor(atnaturalorigin|oninitialline|at${CENTER})?|scalereduction(factor)?|scaleat(natorigin|center))$`,
    ),
    1,
  ],
  'false easting': [
    'length',
    new RegExp(`^(false(origin)?easting|easting(at|of)(falseorigin|${CENTER}))$`),
    0,
  ],
  'false northing': [
    'length',
    new RegExp(`^(false(origin)?northing|northing(at|of)(falseorigin|${CENTER}))$`),
    0,
  ],
  zone: ['ratio', /^(zone|utmzonenumber(160)?)$/],
  hemisphere: ['ratio', /^hemisphere(northorsouth)?$/],
  elevation: ['length', /^averageelevation(systemunit)?$/, 0],
  'geoid height': ['ratio', /^averagegeoidheight(meters)?$/, 0],
  'semi-major axis': ['ratio', /^semimajor$/],
  'semi-minor axis': ['ratio', /^semiminor$/],
  'sphere type': ['ratio', /^auxiliaryspheretype$/, 0],
  height: ['length', /^height$/, 0],
  A0: [
    'length',
    new RegExp(
      `${affine('a0').source}|^(eastingoffset|ordinate1ofevaluationpointintargetcrs|elt02)$`,
    ),
    0,
  ],
  B0: [
    'length',
    new RegExp(
      `${affine('b0').source}|^(northingoffset|ordinate2ofevaluationpointintargetcrs|elt12)$`,
    ),
    0,
  ],
  A1: ['ratio', new RegExp(`${affine('a1').source}|^elt00$`), 1],
  A2: ['ratio', new RegExp(`${affine('a2').source}|^elt01$`), 0],
  B1: ['ratio', new RegExp(`${affine('b1').source}|^elt10$`), 0],
  B2: ['ratio', new RegExp(`${affine('b2').source}|^elt11$`), 1],
  'plane scale': ['ratio', /^scale(factorforsourcecrsaxes|difference)$/, 1],
  rotation: ['angle', /^rotationangleofsource(crs|coordinatereferencesystem)axes$/, 0],
  'matrix size': ['ratio', /^num(row|col)$/, 3],
  'matrix corner': ['ratio', /^elt22$/, 1],
  'matrix edge': ['ratio', /^elt2[01]$/, 0],
} satisfies Record<string, [kind: 'angle' | 'length' | 'ratio', names: RegExp, idle?: number]>;

type Key = keyof typeof PARAMETERS;

const ROTATIONS: Key[] = ['grid angle', 'azimuth', 'A2', 'B1', 'rotation'];

/** An operation's values in degrees and in the system's unit. Each must be used, or do nothing. */
export class Values {
  readonly #left = new Map<Key, {name: string; value: number}>();

  /** `meters` are in the system's unit, and `radians` in that of angles that have none of their own. */
  constructor(parameters: StatedParameter[], meters: number, radians: number) {
    for (const {name, value, unit} of parameters) {
      const key = (Object.keys(PARAMETERS) as Key[]).find((each) =>
        PARAMETERS[each][1].test(squash(name)),
      );
      if (!key) {
        throw unsupported(`The definition has the parameter ${quoted(name)}`);
      }
      const [kind] = PARAMETERS[key];
      const ratio = {
        length: (unit ?? meters) / meters,
        angle: (unit ?? radians) / RADIANS_PER_DEGREE,
        ratio: unit ?? 1,
      }[kind];
      // Units are printed to a limited number of digits, which must not move the value.
      const converted = Math.abs(ratio - 1) < 2e-7 ? value : value * ratio;
      if (!Number.isFinite(converted)) {
        throw malformed(`The parameter ${quoted(name)} is not a number`);
      }
      const rounded = kind === 'length' && converted !== value ? roundTo(converted, 7) : converted;
      if ((this.#left.get(key)?.value ?? rounded) !== rounded) {
        throw malformed(`The definition gives two values for its ${key}`);
      }
      if (/latitude|parallel/.test(key) && Math.abs(rounded) > 90) {
        throw malformed(`The parameter ${quoted(name)} is over 90°`);
      }
      this.#left.set(key, {name, value: rounded});
    }
  }

  optional(key: Key): number | undefined {
    const value = this.#left.get(key)?.value;
    this.#left.delete(key);
    return value;
  }

  required(key: Key): number {
    const value = this.optional(key);
    if (value === undefined) {
      throw malformed(`The definition has no ${key}`);
    }
    return value;
  }

  refuseTheRest(): void {
    for (const [key, {name, value}] of this.#left) {
      if (value !== PARAMETERS[key].at(2)) {
        const rotated = ROTATIONS.includes(key) ? ' (a rotated plane)' : '';
        throw unsupported(`The definition has the parameter ${quoted(name)}${rotated}`);
      }
    }
  }
}
