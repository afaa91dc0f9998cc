// Project areas from GeoJSON and zipped shapefiles. KML needs OpenLayers, so its reader is passed in.
import {unzipSync} from 'fflate';
import {parseShp} from 'shpjs';
import {type Area, checkArea, invalidArea} from '../analysis/area.js';
import type {Point} from '../geodesy/coordinates.js';
import {GroundError} from '../GroundError.js';
import {crsFromText} from '../terrain/crs/Crs.js';
import {readDefinition} from './definitions/readDefinition.js';
import {items, members, textOf} from './json.js';
import {checkSize, decodeText} from './text.js';

/** For the file, and for what is unzipped from it. The largest area allowed takes about 5 MB. */
const AREA_MEGABYTES = 30;

/** GeoJSON geometries, features or collections, in any nesting. */
export type ReadKml = (text: string) => unknown[];

type Polygons = Point[][][];

function polygonsIn(roots: unknown[]): Polygons {
  const polygons: unknown[] = [];
  const queue = [...roots];
  for (const item of queue) {
    const {type, coordinates, geometry, features, geometries} = members(item);
    if (type === 'Polygon' || type === 'MultiPolygon') {
      items(type === 'Polygon' ? [coordinates] : coordinates).forEach((each) =>
        polygons.push(each),
      );
    }
    items(features ?? geometries ?? (geometry && [geometry])).forEach((each) => queue.push(each));
  }
  // checkArea looks at the numbers.
  return polygons.map((rings) =>
    items(rings).map((ring) => items(ring).map((point) => items(point).slice(0, 2) as number[])),
  );
}

/** Converts to degrees from the system that a file names. */
async function reproject(polygons: Polygons, definition: string): Promise<Polygons> {
  let inverse: (coordinate: Point) => Point;
  try {
    const system = readDefinition(definition);
    inverse = (coordinate) => system.inverse(coordinate);
  } catch (error) {
    // An area may be in a system that we cannot analyze, but never in an ambiguous one.
    if (error instanceof GroundError && /ambiguous|rotated|disagree/.test(error.message)) {
      throw error;
    }
    const crs = await crsFromText(definition).catch((cause: unknown) => {
      const message = `The area's coordinate system is not on NAD83 or WGS 84, or cannot be read. Convert the file: ogr2ogr -t_srs EPSG:4326 area.geojson IN`;
      throw new GroundError('unknown-crs', message, {cause});
    });
    inverse = (coordinate) => crs.inverse(coordinate);
  }
  return polygons.map((rings) => rings.map((ring) => ring.map(inverse)));
}

async function fromGeoJson(text: string): Promise<Polygons> {
  let json;
  try {
    json = members(JSON.parse(text));
  } catch {
    throw invalidArea('The file is not GeoJSON, KML or a zipped shapefile, or it is cut short.');
  }
  // GeoJSON of before 2016, which GIS programs still write, may name another system.
  const name = textOf(members(members(json.crs).properties).name);
  const polygons = polygonsIn([json]);
  return !name || /CRS:?84$/.test(name)
    ? polygons
    : reproject(polygons, `EPSG:${/\d+$/.exec(name)?.[0]}`);
}

function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter({name, originalSize}) {
        const isWanted = /\.(shp|prj|kml)$/i.test(name) && !/(^|\/)(__MACOSX\/|\._)/.test(name);
        checkSize((total += isWanted ? originalSize : 0), AREA_MEGABYTES, 'an unzipped area');
        return isWanted;
      },
    });
    return new Map(Object.entries(files).map(([name, data]) => [name.toLowerCase(), data]));
  } catch (error) {
    throw error instanceof GroundError
      ? error
      : invalidArea('The zip file is damaged or encrypted.');
  }
}

async function fromZip(bytes: Uint8Array, readKml: ReadKml): Promise<Polygons> {
  const files = unzip(bytes);
  const layers = [];
  for (const [name, data] of files) {
    let polygons;
    try {
      const shapes = name.endsWith('.shp') ? parseShp(data.slice().buffer) : [];
      polygons = polygonsIn(name.endsWith('.kml') ? readKml(decodeText(data)) : shapes);
    } catch {
      throw invalidArea(`${name} in the zip file is damaged.`);
    }
    if (polygons.length) {
      layers.push({name, polygons});
    }
  }
  if (layers.length > 1) {
    const names = layers.map(({name}) => name).join(', ');
    throw invalidArea(`The zip file has several layers of polygons (${names}). Zip just one.`);
  }
  if (!layers.length || layers[0].name.endsWith('.kml')) {
    return layers[0]?.polygons ?? [];
  }
  const prj = files.get(layers[0].name.replace(/shp$/, 'prj'));
  if (!prj) {
    throw new GroundError('unknown-crs', 'The shapefile has no .prj. Zip the .shp with its .prj.');
  }
  return reproject(layers[0].polygons, decodeText(prj));
}

/** All the polygons in a GeoJSON, KML, KMZ or zipped shapefile, as one checked area. */
export async function readAreaFile(bytes: Uint8Array, readKml: ReadKml): Promise<Area> {
  checkSize(bytes.length, AREA_MEGABYTES, 'a project area');
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "\0\0'\n") {
    throw invalidArea('A .shp alone does not say where it is. Zip it with its .prj.');
  }
  const text = start.startsWith('PK') ? undefined : decodeText(bytes).trim();
  const coordinates =
    text === undefined
      ? await fromZip(bytes, readKml)
      : text.startsWith('<')
        ? polygonsIn(readKml(text))
        : await fromGeoJson(text);
  if (!coordinates.length) {
    throw invalidArea('The file has no polygon. Close a line, or buffer a centerline, into one.');
  }
  const area = {type: 'MultiPolygon', coordinates} as const;
  checkArea(area);
  return area;
}
