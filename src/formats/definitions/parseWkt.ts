// wkt-parser's main entry fills in defaults and drops what it does not know, which would hide the
// very things that must be refused. So only its syntax tree is used.
import parseTree from 'wkt-parser/parser.js';
import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {items, numberOf, textOf} from '../json.js';
import {ASK_FOR_PLAIN, malformed, notProjected, type Statement, unsupported} from './Statement.js';

/** A keyword, then its names, numbers and nodes. A missing node is empty. */
type Node = unknown[];

const keyword = (node: Node) => textOf(node[0]).toUpperCase();

const children = (node: Node, pattern: RegExp): Node[] =>
  node.map(items).filter((item) => pattern.test(keyword(item)));

const child = (node: Node, pattern: RegExp): Node => children(node, pattern)[0] ?? [];

const PROJECTED = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
const WRAPPER = /^(COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS)$/;

function unitSize(node: Node): number | undefined {
  const unit = child(node, /UNIT$/);
  return unit.length ? numberOf(unit[2]) : undefined;
}

function projectedNode(text: string): Node {
  let node: Node;
  try {
    node = items(parseTree(text));
  } catch (cause) {
    throw malformed('The WKT is cut short, or has a stray bracket or quote', cause);
  }
  while (WRAPPER.test(keyword(node))) {
    node = child(node, /CS$|CRS$/);
  }
  if (!PROJECTED.test(keyword(node))) {
    throw notProjected(keyword(node));
  }
  return node;
}

/** Reads WKT1, in GDAL's or Esri's dialect, and WKT2. */
export function parseWkt(text: string): Statement {
  const crs = projectedNode(text);
  const base = child(crs, /^(GEOGCS|BASEGEO[GD]CRS)$/);
  const datum = child(base, /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/);
  const ellipsoid = child(datum, /^(SPHEROID|ELLIPSOID)$/);
  const conversion = children(crs, /^CONVERSION$/)[0] ?? crs;
  const method = textOf(child(conversion, /^(PROJECTION|METHOD)$/)[1]);
  if (children(crs, /^EXTENSION$/).length) {
    throw unsupported(
      `The definition overrides its ${method} projection with an EXTENSION`,
      ASK_FOR_PLAIN,
    );
  }
  const axes = children(crs, /^AXIS$/).slice(0, 2);
  return {
    name: textOf(crs[1]),
    datumNames: [textOf(datum[1]), textOf(base[1])],
    semiMajorAxis: numberOf(ellipsoid[2]) * (unitSize(ellipsoid) ?? 1),
    inverseFlattening: numberOf(ellipsoid[3]),
    primeMeridian: numberOf(child(base, /^PRIMEM/)[2] ?? 0),
    method,
    parameters: children(conversion, /^PARAMETER$/).map((parameter) => ({
      name: textOf(parameter[1]),
      // A decimal comma splits a value in two.
      value: typeof parameter[3] === 'number' ? NaN : numberOf(parameter[2]),
      unit: unitSize(parameter),
    })),
    angleUnit: unitSize(base) ?? RADIANS_PER_DEGREE,
    axisUnits: (axes.length ? axes : [crs]).map((axis) => unitSize(axis) ?? unitSize(crs) ?? NaN),
    axisDirections: axes.map((axis) => textOf(axis[2])),
  };
}
