// `register(proj4)` is not used: it is quadratic, and keeps stale transforms when a code is reused.
// Here a code is derived from the parameters, so it can never come to mean something else.
import {
  addCoordinateTransforms,
  addProjection,
  get as getProjection,
  getUserProjection,
  type ProjectionLike,
} from 'ol/proj.js';
import Projection from 'ol/proj/Projection.js';
import proj4 from 'proj4';
import type {Extent} from '../geodesy/coordinates.js';
import {gridDistortion} from '../geodesy/gridFactor.js';
import {boundsOf} from '../geodesy/rings.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {hash} from '../systems/identity.js';
import {projString} from '../systems/projString.js';
import {utmZoneAt, wgs84Code} from '../systems/utm.js';
import {geographicGrid} from '../terrain/mesh.js';
import {findTransform, transformer} from './mapCoordinates.js';

const PREFIX = 'GROUND:';

/** OpenLayers does not chain transforms, and linking every pair would grow without bound. */
const RECENT_LINKS = 6;
const HOST_LINKS = 24;

/** proj4 comes with all of these, whether or not the host uses them. */
const PREDEFINED = /^EPSG:(32[67]\d\d|504[12]|3785|900913|102113)$|^(GOOGLE|WGS84)$/;

const recent = new Set<Projection>();

/** Where a system is of use, in degrees. */
function worldExtent({zone, parameters}: CoordinateSystem): Extent {
  const {method, originLongitude: x, originLatitude: y} = parameters;
  if (zone) {
    // Wide enough for a base point as far from its zone as is allowed.
    const [west, south, east, north] = zone.extent;
    const margin = south > 50 ? 14 : 7;
    return [west - margin, south - 5, east + margin, north + 5];
  }
  const reach = method === 'transverse-mercator' ? (y ? 20 : 90) : 8;
  return [x - 12, Math.max(-80, y - reach), x + 12, Math.min(84, y + reach)];
}

function createProjection(code: string, system: CoordinateSystem): Projection {
  const {parameters, unit, basePoint} = system;
  const world = worldExtent(system);
  const {locate} = geographicGrid(world, 8, 8);
  const nodes = Array.from({length: 81}, (_, i) => locate((i % 9) - 0.5, Math.floor(i / 9) - 0.5));
  const projection = new Projection({
    code,
    units: unit,
    worldExtent: [...world],
    extent: boundsOf(nodes.map(system.projector.forward)),
    getPointResolution(resolution, coordinate) {
      // A ground system is true to the ground at its base point; others are to the ellipsoid.
      const distortion = gridDistortion(parameters);
      const level = basePoint
        ? 1 / distortion(basePoint[0], basePoint[1]).factor
        : parameters.scale;
      return resolution / (distortion(...system.projector.inverse(coordinate)).factor * level || 1);
    },
  });
  addProjection(projection);
  addCoordinateTransforms(
    'EPSG:4326',
    projection,
    (point) => system.projector.forward(point),
    (coordinate) => system.projector.inverse(coordinate),
  );
  return projection;
}

const linked = new WeakMap<Projection, Set<string>>();

function link(projection: Projection, other: Projection): void {
  const codes = linked.get(projection) ?? new Set([projection.getCode(), 'EPSG:4326']);
  linked.set(projection, codes);
  const [toDegrees, fromDegrees] = [
    findTransform(other, 'EPSG:4326'),
    findTransform('EPSG:4326', other),
  ];
  if (toDegrees && fromDegrees && !codes.has(other.getCode())) {
    codes.add(other.getCode());
    const forward = transformer('EPSG:4326', projection);
    const inverse = transformer(projection, 'EPSG:4326');
    addCoordinateTransforms(
      other,
      projection,
      (coordinate) => forward(toDegrees(coordinate)),
      (coordinate) => fromDegrees(inverse(coordinate)),
    );
  }
}

/** The projections that the host has defined in proj4, and WGS 84's UTM zone at the system. */
function hostProjections({basePoint, parameters}: CoordinateSystem): string[] {
  const zone = utmZoneAt(basePoint ?? [parameters.originLongitude, parameters.originLatitude]);
  const codes = Object.keys(proj4.defs).filter(
    (code) => !code.startsWith(PREFIX) && !PREDEFINED.test(code),
  );
  return [wgs84Code(zone), ...codes.filter((code) => getProjection(code)).slice(-HOST_LINKS)];
}

/**
 * Like `registerSystem`, without counting among the recent systems that later ones are linked to.
 * @internal
 */
export function registerQuietly(system: CoordinateSystem, others: ProjectionLike[]): Projection {
  const definition = projString(system);
  const code = PREFIX + hash(definition);
  proj4.defs(code, definition);
  const projection = getProjection(code) ?? createProjection(code, system);
  const user = getUserProjection() ?? undefined;
  for (const other of ['EPSG:3857', user, ...hostProjections(system), ...recent, ...others]) {
    const known = other && getProjection(other);
    if (known) {
      link(projection, known);
    }
  }
  return projection;
}

/**
 * Makes a system known to proj4 and OpenLayers, under a code that is derived from its parameters.
 * It transforms to and from EPSG:4326, EPSG:3857, the user projection, the host's own proj4
 * projections, the last few systems registered, and any `others`.
 */
export function registerSystem(
  system: CoordinateSystem,
  others: ProjectionLike[] = [],
): Projection {
  const projection = registerQuietly(system, others);
  recent.delete(projection);
  recent.add(projection);
  if (recent.size > RECENT_LINKS) {
    recent.delete([...recent][0]);
  }
  return projection;
}
