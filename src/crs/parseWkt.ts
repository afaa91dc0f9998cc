import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import type {DatumClues} from '../systems/datumNames.js';
import {squash} from '../text/squash.js';
import {parseProjString} from './parseProjString.js';
import {
  malformed,
  quoted,
  type StatedEarth,
  type StatedOperation,
  type Statement,
  unplaced,
  unsupported,
  type Vertical,
} from './Statement.js';
import {checkUnitName} from './vocabulary.js';
import {type Node, wktNodes} from './wktTree.js';

const NONE: Node = {keyword: '', values: [], children: []};

const children = (node: Node, pattern: RegExp) =>
  node.children.filter(({keyword}) => pattern.test(keyword));
const child = (node: Node, pattern: RegExp): Node => children(node, pattern)[0] ?? NONE;
const nameOf = ({values}: Node) => String(values[0] ?? '');

/** A decimal comma splits a value in two, so a number is one only where nothing follows `count` values. */
function numberAt({values}: Node, index: number, count = index + 1): number {
  const value = values[index];
  return typeof value === 'number' && values.length <= count ? value : NaN;
}

const PROJECTED = /^(PROJCS|(BASE)?PROJCRS|PROJECTEDCRS)$/;
const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS)$/;
const VERTICAL = /^(VERT_?CS|VERTCRS|VERTICALCRS)$/;
const WRAPPER = /^(COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS|HVCOORDSYS)$/;
const DATUM = /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/;

/** What may stand in a system, and in its conversion. Any other node might change its meaning. */
const KNOWN =
  /^(PROJECTION|METHOD|PARAMETER|CONVERSION|DERIVINGCONVERSION|\w*UNIT|CS|AXIS|PRIMEM(ERIDIAN)?|DYNAMIC|TOWGS84|EXTENSION|AUTHORITY|ID|USAGE|SCOPE|AREA|BBOX|METADATA|VERTICALEXTENT|TIMEEXTENT|REMARK|DEFININGTRANSFORMATION)$/;

function checkNodes(node: Node): void {
  const patterns = [KNOWN, PROJECTED, GEOGRAPHIC, VERTICAL, DATUM];
  const unknown = node.children.find(({keyword}) => !patterns.some((each) => each.test(keyword)));
  if (unknown) {
    throw unsupported(`The definition has a part called ${quoted(unknown.keyword)}`);
  }
  const twice = [/^(PROJECTION|METHOD)$/, /^(LENGTH)?UNIT$/, GEOGRAPHIC, DATUM].find(
    (each) => children(node, each).length > 1,
  );
  if (twice) {
    throw malformed(`The definition gives its ${child(node, twice).keyword} twice`);
  }
}

function unitSize(node: Node): number | undefined {
  const unit = child(node, /^(LENGTH|ANGLE|SCALE)?UNIT$/);
  return unit === NONE ? undefined : checkUnitName(nameOf(unit), numberAt(unit, 1));
}

function operation(node: Node): StatedOperation {
  checkNodes(node);
  return {
    method: nameOf(child(node, /^(PROJECTION|METHOD)$/)),
    parameters: children(node, /^PARAMETER$/).map((parameter) => ({
      name: nameOf(parameter),
      value: numberAt(parameter, 1),
      unit: unitSize(parameter),
    })),
  };
}

/**
 * WKT2 lets a length go without a unit. Esri then means meters, and PROJ's short form, which has a
 * plain UNIT, means the system's unit. In any other text it could be either.
 */
function withLengthUnits(conversion: StatedOperation, crs: Node): StatedOperation {
  const [unit] = [crs, ...children(crs, /^AXIS$/)].flatMap((each) =>
    children(each, /^LENGTHUNIT$/),
  );
  if (!unit || numberAt(unit, 1) === 1) {
    return conversion;
  }
  const parameters = conversion.parameters.map((each) => {
    if (each.unit !== undefined || !each.value || !/easting|northing/i.test(each.name)) {
      return each;
    }
    if (!/^False_(Easting|Northing)$/.test(each.name)) {
      throw unsupported(
        `The parameter ${quoted(each.name)} has no unit, and so may be in meters or in the system's unit`,
        'Ask for the definition with a unit on each parameter.',
      );
    }
    return {...each, unit: 1};
  });
  return {...conversion, parameters};
}

function epsgCode(node: Node): number | undefined {
  const id = children(node, /^(AUTHORITY|ID)$/).find((each) => /^epsg$/i.test(nameOf(each)));
  return id && Number(id.values[1]);
}

function datumClues(base: Node): DatumClues {
  const datum = child(base, DATUM);
  const datumNames = [datum, base].map(nameOf);
  return {datumNames, systemCode: epsgCode(base), datumCode: epsgCode(datum)};
}

function earth(base: Node, bound: Node): StatedEarth {
  checkNodes(base);
  const datum = child(base, DATUM);
  const ellipsoid = child(datum, /^(SPHEROID|ELLIPSOID)$/);
  const meridian = child(base, /^PRIMEM/);
  const shift = [child(datum, /^TOWGS84$/), child(base, /^TOWGS84$/)].flatMap(({values}) => values);
  const translation = children(child(bound, /^ABRIDGEDTRANSFORMATION$/), /^PARAMETER$/)
    .filter((each) => /translation/i.test(nameOf(each)))
    .map((each) => numberAt(each, 1));
  return {
    ...datumClues(base),
    semiMajorAxis: numberAt(ellipsoid, 1, 3) * (unitSize(ellipsoid) ?? 1),
    inverseFlattening: numberAt(ellipsoid, 2),
    primeMeridian: meridian === NONE ? 0 : numberAt(meridian, 1),
    shift: shift.length ? shift.map(Number) : translation.length ? translation : undefined,
  };
}

function vertical(node: Node): Vertical {
  const values = new Map(
    operation({...node, children: children(node, /^PARAMETER$/)}).parameters.map(
      ({name, value}) => [squash(name), value],
    ),
  );
  const direction = values.get('direction') ?? 1;
  values.delete('direction');
  const [other] = [...values].find(([name, value]) => name !== 'verticalshift' || value) ?? [];
  if (other) {
    throw unsupported(`The vertical system has the parameter ${quoted(other)}`);
  }
  const axis = child(node, /^AXIS$/);
  const datum = child(node, /^(VERT_DATUM|VDATUM|DATUM)$/);
  // Esri gives ellipsoid heights a horizontal datum, and GDAL a datum of type 2002.
  const isEllipsoidal =
    datum.keyword === 'DATUM' ||
    datum.values[1] === 2002 ||
    /ellipsoid/i.test(nameOf(axis) + nameOf(datum));
  const isDown = direction < 0 || /^down$/i.test(String(axis.values[1]));
  return {
    kind: isDown ? 'depth' : isEllipsoidal ? 'ellipsoidal' : 'orthometric',
    meters: unitSize(axis) ?? unitSize(node),
  };
}

/** An old form of derived system, whose matrix goes from its own coordinates to its base's. */
function fitted(node: Node): Statement {
  const transform = child(node, /^PARAM_MT$/);
  if (squash(nameOf(transform)) !== 'affine') {
    throw unsupported(`The definition is a plane that is fitted by ${quoted(nameOf(transform))}`);
  }
  const {parameters} = operation(transform);
  const base = horizontal(child(node, PROJECTED), NONE);
  return {...base, name: nameOf(node), plane: {method: 'Affine to base', parameters}};
}

function horizontal(crs: Node, bound: Node): Statement {
  if (crs.keyword === 'FITTED_CS') {
    return fitted(crs);
  }
  const isDerived = crs.keyword === 'DERIVEDPROJCRS';
  const isGeographic = GEOGRAPHIC.test(crs.keyword);
  const projected = isDerived ? child(crs, PROJECTED) : crs;
  if (!isGeographic && !PROJECTED.test(projected.keyword)) {
    throw unplaced(crs.keyword);
  }
  [crs, projected].forEach(checkNodes);
  const base = isGeographic ? crs : child(projected, GEOGRAPHIC);
  const deriving = child(crs, /^DERIVINGCONVERSION$/);
  if (isGeographic && (deriving !== NONE || /^cartesian$/i.test(nameOf(child(crs, /^CS$/))))) {
    throw unsupported(
      `The definition is a ${deriving === NONE ? 'geocentric' : 'rotated geographic'} system`,
    );
  }
  const [extension] = children(projected, /^EXTENSION$/);
  if (extension && nameOf(extension) !== 'CENTER_LONG') {
    // GDAL says with this what WKT cannot, as for Web Mercator, and goes by it.
    if (nameOf(extension) !== 'PROJ4') {
      throw unsupported(`The definition has the extension ${quoted(nameOf(extension))}`);
    }
    const stated = parseProjString(String(extension.values[1]));
    const clues = datumClues(base);
    const datumNames = [...clues.datumNames, ...stated.earth.datumNames];
    return {...stated, name: nameOf(crs), earth: {...stated.earth, ...clues, datumNames}};
  }
  const [first, second, third] = children(crs, /^AXIS$/);
  const axes = second ? [first, second] : [];
  const [conversion] = children(projected, /^CONVERSION$/);
  const projection = () =>
    conversion ? withLengthUnits(operation(conversion), crs) : operation(projected);
  return {
    name: nameOf(crs),
    earth: earth(base, bound),
    projection: isGeographic ? undefined : projection(),
    plane: isDerived ? operation(deriving) : undefined,
    angleUnit:
      unitSize(base) ?? (isGeographic ? unitSize(first ?? NONE) : undefined) ?? RADIANS_PER_DEGREE,
    axisUnits: (second ? axes : [crs]).map((axis) => unitSize(axis) ?? unitSize(crs) ?? NaN),
    axisDirections: axes.map(({values}) => String(values[1])),
    vertical: third && {
      kind: 'ellipsoidal',
      meters: unitSize(third) ?? (isGeographic ? 1 : unitSize(crs)),
    },
  };
}

/** Reads WKT1, in the dialects of GDAL, Esri, Autodesk and Bentley, and WKT2. */
export function parseWkt(text: string): Statement {
  const systems: [Node, Node][] = [];
  const unwrap = (node: Node, bound: Node): unknown =>
    WRAPPER.test(node.keyword)
      ? children(node, /(?<!TARGET)CR?S$/).map((each) =>
          unwrap(each, node.keyword === 'BOUNDCRS' ? node : bound),
        )
      : systems.push([node, bound]);
  wktNodes(text).forEach((node) => unwrap(node, NONE));
  const [first, second] = systems.filter(([{keyword}]) => !VERTICAL.test(keyword));
  if (!first || second) {
    throw second
      ? malformed('The text holds more than one system')
      : unplaced(systems[0]?.[0].keyword ?? '');
  }
  const statement = horizontal(...first);
  const [heights] = [...systems.map(([node]) => node), ...first[0].children].filter(({keyword}) =>
    VERTICAL.test(keyword),
  );
  return heights ? {...statement, vertical: vertical(heights)} : statement;
}
