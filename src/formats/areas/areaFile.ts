// From a file's bytes to its shapes in degrees, whichever kind of file it is.
import {unzipSync} from 'fflate';
import {checkArea, invalidArea} from '../../analysis/area.js';
import {crsOf, ofFile, statementOf} from '../../crs/Crs.js';
import {GroundError} from '../../GroundError.js';
import {checkSize, decodeText} from '../../text/decode.js';
import {assemble} from './assemble.js';
import {geoJsonLayers} from './geoJson.js';
import {kmlShapes} from './kml.js';
import type {Shape} from './Shape.js';
import {isShapefile, shapefileShapes} from './shapefile.js';

/** For the file, and for what is unzipped from it. The largest area allowed takes about 5 MB. */
const AREA_MEGABYTES = 30;

const REMEDY = 'Convert the file: ogr2ogr -t_srs EPSG:4326 area.geojson IN';

async function inDegrees(shapes: Shape[], definition: string | undefined): Promise<Shape[]> {
  if (definition === undefined) {
    return shapes;
  }
  const {inverse} = await ofFile('The area', REMEDY, async () =>
    crsOf(await statementOf(definition)),
  );
  return shapes.map(({kind, paths}) => ({kind, paths: paths.map((path) => path.map(inverse))}));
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

async function fromZip(bytes: Uint8Array): Promise<Shape[]> {
  const files = unzip(bytes);
  const all = [...files]
    .filter(([name]) => !name.endsWith('.prj'))
    .map(([name, data]) => ({
      name,
      shapes: name.endsWith('.kml') ? kmlShapes(decodeText(data)) : shapefileShapes(name, data),
    }))
    .filter(({shapes}) => shapes.length);
  // A layer of polygons often has its center line beside it.
  const withPolygons = all.filter(({shapes}) => shapes.some(({kind}) => kind !== 'lines'));
  const layers = withPolygons.length ? withPolygons : all;
  if (layers.length > 1) {
    const names = layers.map(({name}) => name).join(', ');
    throw invalidArea(`The zip file has several layers (${names}). Zip just one.`);
  }
  if (!layers.length || layers[0].name.endsWith('.kml')) {
    return layers[0]?.shapes ?? [];
  }
  const prj = files.get(layers[0].name.replace(/shp$/, 'prj'));
  if (!prj) {
    throw new GroundError('unknown-crs', 'The shapefile has no .prj. Zip the .shp with its .prj.');
  }
  return inDegrees(layers[0].shapes, decodeText(prj));
}

async function readShapes(bytes: Uint8Array): Promise<Shape[]> {
  if (isShapefile(bytes)) {
    throw invalidArea('A .shp alone does not say where it is. Zip it with its .prj.');
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
    return fromZip(bytes);
  }
  const text = decodeText(bytes).trim();
  if (text.startsWith('<')) {
    return kmlShapes(text);
  }
  const layers = [...geoJsonLayers(text)].map(([system, shapes]) => inDegrees(shapes, system));
  return (await Promise.all(layers)).flat();
}

export async function readAreaFile(given: Uint8Array | ArrayBuffer) {
  const bytes = ArrayBuffer.isView(given) ? given : new Uint8Array(given);
  checkSize(bytes.length, AREA_MEGABYTES, 'a project area');
  const {polygons, warnings} = assemble(await readShapes(bytes));
  const area = {type: 'MultiPolygon', coordinates: polygons} as const;
  checkArea(area);
  return warnings.length ? {...area, warnings} : area;
}
