// Autodesk's dictionary XML, as the judge of every other definition takes it.
import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {GRS80} from '../../geodesy/ellipsoid.js';
import {roundTo} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT, UNITS} from '../../geodesy/units.js';
import {knownDatum} from '../../systems/datumNames.js';
import {squash} from '../../text/squash.js';
import {attributeOf, childrenOf, type Element, findAll, parseElement} from '../../text/xml.js';
import {
  DefinitionError,
  quoted,
  type StatedEarth,
  type StatedOperation,
  type StatedParameter,
  type Statement,
  unsupported,
} from '../Statement.js';
import {METHODS, PARAMETERS} from '../vocabulary.js';
import {AUTODESK_UNITS, keyName, ORIGIN_LATITUDE, SCALE} from './autodeskTerms.js';
import {childOf, damaged, numberIn, textIn} from './fields.js';

/** Names that the judge knows by others, squashed. */
const USUAL_NAMES = new Map([
  [squash(ORIGIN_LATITUDE), PARAMETERS.latitude.epsg],
  [squash(SCALE), PARAMETERS.scale.epsg],
  ['transversemercatorzonedgridsystem', 'UTM'],
  ['transversemercatorkrugerformulation', METHODS['transverse-mercator'].epsg],
]);

const usualName = (name: string) => USUAL_NAMES.get(squash(name)) ?? name;

const unitOf = (element: Element | undefined) => attributeOf(element, 'uom')?.toUpperCase() ?? '';

/** Programs differ in whether they heed a value's own unit, so it must be the usual one. */
function checkValueUnit(name: string, value: Element | undefined, usual: string): void {
  if (unitOf(value) && unitOf(value) !== usual) {
    throw unsupported(
      `The dictionary has ${quoted(name)} in ${quoted(unitOf(value))}`,
      `Give it in ${usual}.`,
    );
  }
}

function parameterOf(element: Element, unit: string): StatedParameter {
  const name = textIn(element, 'OperationParameterId');
  const units: [RegExp, string][] = [
    [/latitude|longitude|parallel|azimuth|angle/i, 'DEGREE'],
    [/easting|northing|elevation/i, unit],
    [/geoid|translation/i, 'METER'],
  ];
  const value = childOf(element, 'Value');
  checkValueUnit(name, value, units.find(([pattern]) => pattern.test(name))?.[1] ?? 'UNITY');
  return {name: usualName(name), value: numberIn(element, value ? 'Value' : 'IntegerValue')};
}

function projectionOf(system: Element, unit: string): StatedOperation {
  const projection = childOf(childOf(system, 'Conversion'), 'Projection');
  const method = textIn(projection, 'OperationMethodId');
  if (/variant\W*b\b/i.test(method) && /oblique/i.test(method)) {
    throw unsupported(
      `The projection is ${quoted(method)}`,
      'Autodesk may not mean by that what EPSG means. Ask for the system as variant A.',
    );
  }
  const parameters = childrenOf(projection, 'parametervalue').map((each) =>
    parameterOf(each, unit),
  );
  return {method: usualName(method), parameters};
}

/** The translation of the dictionary's own way from a datum to another, if it states one. */
function shiftOf(root: Element, datum: string): number[] | undefined {
  const way = childrenOf(root, 'transformation').find(
    (each) => textIn(each, 'SourceDatumId') === datum,
  );
  const shift = findAll(way, 'parametervalue')
    .filter((each) => /-axis translation$/i.test(textIn(each, 'OperationParameterId')))
    .map((each) => parameterOf(each, 'METER').value);
  return shift.length ? shift : undefined;
}

function earthOf(root: Element, system: Element): StatedEarth {
  const entry = (kind: string, key: string) =>
    childrenOf(root, kind).find(
      (each) => (attributeOf(each, 'id') ?? textIn(each, 'Name')) === key,
    );
  const key = textIn(system, 'DatumId');
  const datum = entry('geodeticdatum', key);
  const figure = textIn(datum ?? system, 'EllipsoidId');
  const ellipsoid = entry('ellipsoid', figure);
  // A datum's key is often its description, cut down to the characters that a key may have.
  const description = textIn(datum, 'Description');
  const isDescribed = [undefined, key.slice(-6)].some((tag) => keyName(description, tag) === key);
  const common = {
    datumNames: [isDescribed ? description : key],
    primeMeridian: /^(greenwich)?$/i.test(textIn(datum, 'PrimeMeridianId')) ? 0 : NaN,
    shift: shiftOf(root, key),
  };
  if (!ellipsoid) {
    const isKnown = figure
      ? /^(GRS1980|WGS84)$/.test(figure)
      : (knownDatum(key) ?? key.startsWith('HARN/'));
    if (!isKnown) {
      throw damaged(`The dictionary does not define the ellipsoid of ${quoted(key || figure)}`);
    }
    return {...common, ...GRS80};
  }
  const second = childOf(ellipsoid, 'SecondDefiningParameter');
  const [a, b] = (
    [
      [ellipsoid, 'SemiMajorAxis'],
      [second, 'SemiMinorAxis'],
    ] as const
  ).map(([parent, name]) => {
    checkValueUnit(name, childOf(parent, name), 'METER');
    return numberIn(parent, name);
  });
  return {...common, semiMajorAxis: a, inverseFlattening: roundTo(a / (a - b), 9)};
}

function onlySystem(root: Element): Element {
  const systems = childrenOf(root, 'projectedcoordinatesystem');
  if (systems.length !== 1) {
    throw new DefinitionError(
      'unsupported-definition',
      `The dictionary holds ${systems.length || 'no'} projected coordinate systems`,
      'Export just the one that is wanted.',
    );
  }
  const [system] = systems;
  const quadrant = findAll(system, 'parameteritem')
    .filter((item) => /quadrant/i.test(textIn(item, 'Key')))
    .map((item) => numberIn(item, 'IntegerValue'))
    .find((value) => value !== 0 && value !== 1);
  if (quadrant) {
    throw unsupported(`The axes are those of quadrant ${quadrant}, not east and north`);
  }
  return system;
}

export function parseAutodesk(text: string): Statement {
  const root = parseElement(text);
  if (!root) {
    throw damaged('The dictionary is not well-formed XML');
  }
  const system = onlySystem(root);
  const axes = childOf(system, 'Axis');
  const unit = UNITS.find((each) => AUTODESK_UNITS[each] === unitOf(axes));
  if (!unit) {
    throw unitOf(axes)
      ? unsupported(`The unit is ${quoted(unitOf(axes))}`, 'Use METER, FOOT or IFOOT.')
      : damaged('The dictionary gives no unit');
  }
  return {
    name: textIn(system, 'Description') || textIn(system, 'Name'),
    earth: earthOf(root, system),
    projection: projectionOf(system, AUTODESK_UNITS[unit]),
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: [METERS_PER_UNIT[unit]],
    axisDirections: findAll(axes, 'axisdirection').map((each) => each.text.trim()),
  };
}
