import {checkArea, invalidArea} from '../../analysis/area.js';
import {assemble} from './assemble.js';
import type {LandXml} from './landXml/landXml.js';
import {type Layer, readLayers} from './layers.js';

export const hasPolygons = ({shapes}: Layer) => shapes.some(({kind}) => kind !== 'lines');

function areaLayers(file: Layer[] | LandXml): Layer[] {
  if (!Array.isArray(file)) {
    return [{shapes: file.boundaries(), placement: file.placement}];
  }
  if (!file.some(({name}) => name)) {
    return file;
  }
  // A layer of polygons often has its center line beside it.
  const layers = file.some(hasPolygons) ? file.filter(hasPolygons) : file;
  if (layers.length > 1) {
    const names = layers.map(({name}) => name).join(', ');
    throw invalidArea(`The zip file has several layers (${names}). Zip just one.`);
  }
  return layers;
}

/** The checked area, in degrees, that a file's polygons and closed lines make. */
export function areaIn(file: Layer[] | LandXml) {
  const {polygons, warnings} = assemble(
    areaLayers(file).flatMap(({shapes, placement}) =>
      shapes.map(({kind, paths}) => ({
        kind,
        paths: paths.map((path) => path.map(placement.toDegrees)),
      })),
    ),
  );
  const area = {type: 'MultiPolygon', coordinates: polygons} as const;
  checkArea(area);
  return warnings.length ? {...area, warnings} : area;
}

export const readAreaFile = async (bytes: Uint8Array) => areaIn(await readLayers(bytes, {}));
