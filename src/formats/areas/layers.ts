// From a file's bytes to its shapes and where they are, whichever kind of file it is.
import {unzipSync} from 'fflate';
import {invalidArea} from '../../analysis/area.js';
import {GroundError} from '../../GroundError.js';
import {checkSize, decodeText} from '../../text/decode.js';
import {type Element, parseElement, tagOf} from '../../text/xml.js';
import {geoJsonLayers} from './geoJson.js';
import {kmlShapes} from './kml.js';
import {type LandXml, readLandXml} from './landXml/landXml.js';
import {IN_DEGREES, placeLayer, type Placement, type StatedPlacement} from './placement.js';
import type {Shape} from './Shape.js';
import {isShapefile, shapefileShapes} from './shapefile.js';

/** For the file, and for what is unzipped from it. The largest area allowed takes about 5 MB. */
const MEGABYTES = 30;

/** A shapefile's table of attributes is mostly padding, and can be far larger than its shapes. */
const TABLE_MEGABYTES = 300;

/** Shapes in one system, with the numbers that the file has. */
export interface Layer {
  /** Of a file in a zip. */
  name?: string;
  shapes: Shape[];
  placement: Placement;
}

function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  let [shapeBytes, tableBytes] = [0, 0];
  try {
    const files = unzipSync(bytes, {
      filter({name, originalSize}) {
        const isWanted = /\.(shp|dbf|prj|kml)$/i.test(name) && !/(^|\/)(__MACOSX\/|\._)/.test(name);
        if (isWanted && /dbf$/i.test(name)) {
          checkSize((tableBytes += originalSize), TABLE_MEGABYTES, "a shapefile's unzipped .dbf");
        } else if (isWanted) {
          checkSize((shapeBytes += originalSize), MEGABYTES, 'an unzipped area or line');
        }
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

function rootOf(text: string): Element {
  const root = parseElement(text);
  if (!root) {
    const kind = /<(\w+:)?LandXML/.test(text) ? 'LandXML' : 'KML';
    throw invalidArea(`The ${kind} is not well-formed, or it is cut short. Export it again.`);
  }
  return root;
}

async function fromZip(bytes: Uint8Array, choice: StatedPlacement): Promise<Layer[]> {
  const files = unzip(bytes);
  const layers = [];
  for (const [name, data] of files) {
    if (name.endsWith('.kml')) {
      layers.push({name, shapes: kmlShapes(rootOf(decodeText(data))), placement: IN_DEGREES});
    } else if (name.endsWith('.shp')) {
      const [table, prj] = ['dbf', 'prj'].map((end) => files.get(name.replace(/shp$/, end)));
      const shapes = shapefileShapes(name, data, table);
      layers.push({name, shapes, placement: await placeLayer(prj && decodeText(prj), choice)});
    }
  }
  return layers.filter(({shapes}) => shapes.length);
}

export async function readLayers(
  given: Uint8Array | ArrayBuffer,
  choice: StatedPlacement,
): Promise<Layer[] | LandXml> {
  const bytes = ArrayBuffer.isView(given) ? given : new Uint8Array(given);
  checkSize(bytes.length, MEGABYTES, 'a project area or a centerline');
  if (isShapefile(bytes)) {
    throw invalidArea('A .shp alone does not say where it is. Zip it with its .prj.');
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
    return fromZip(bytes, choice);
  }
  const text = decodeText(bytes).trim();
  if (text.startsWith('<')) {
    const root = rootOf(text);
    return tagOf(root) === 'landxml'
      ? readLandXml(root, choice)
      : [{shapes: kmlShapes(root), placement: IN_DEGREES}];
  }
  return Promise.all(
    [...geoJsonLayers(text)].map(async ([system, shapes]) => ({
      shapes,
      placement: system === undefined ? IN_DEGREES : await placeLayer(system, choice),
    })),
  );
}
