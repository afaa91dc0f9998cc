// The small files that come beside a GeoTIFF, and say what it does not.
import {GroundError} from '../GroundError.js';
import {loadPart, type TaskOptions} from '../tasks.js';
import {checkSize, decodeText} from '../text/decode.js';
import {openSource} from './io/openSource.js';
import {folderOf, rasterName, type SidecarKind, sidecarOf} from './sourceNames.js';
import type {RasterSource} from './Terrain.js';
import type {Affine} from './tiff/placement.js';

/** An `.aux.xml` with a histogram is some tens of kilobytes. */
const SIDECAR_MEGABYTES = 10;

/** What an `.aux.xml` says. As in GDAL, it wins over the GeoTIFF. */
interface Auxiliary {
  crs?: string;
  affine?: Affine;
  /** By the upper-case names of GDAL's metadata, and `NODATA`. */
  band: ReadonlyMap<string, string>;
}

export interface Sidecars {
  auxiliary?: Auxiliary;
  /** These two serve where the GeoTIFF itself is silent. */
  world?: Affine;
  prj?: string;
}

interface Paired {
  raster: RasterSource;
  sidecars: [SidecarKind, RasterSource][];
}

const refuse = (message: string) => new GroundError('invalid-source', message);

/** The GeoTIFF that has a file's name. Of several, it is the one in the same folder. */
function ownerOf(source: RasterSource, stem: string, pairs: Paired[]): Paired {
  const named = pairs.filter(({raster}) => {
    const name = rasterName(raster).toLowerCase();
    return name === stem || name.replace(/\.\w+$/, '') === stem;
  });
  if (!named.length) {
    throw refuse(
      `${rasterName(source)} belongs beside a GeoTIFF of the same name. Open the two together.`,
    );
  }
  const owners =
    named.length > 1 ? named.filter(({raster}) => folderOf(raster) === folderOf(source)) : named;
  if (owners.length !== 1) {
    throw refuse(
      `${rasterName(source)} could belong to more than one GeoTIFF. Give each GeoTIFF, and the files beside it, a name of its own.`,
    );
  }
  return owners[0];
}

/** Each GeoTIFF with the files that have its name. */
export function pairUp(sources: readonly RasterSource[]): Paired[] {
  const pairs = sources
    .filter((each) => !sidecarOf(each))
    .map((raster): Paired => ({raster, sidecars: []}));
  for (const source of sources) {
    const sidecar = sidecarOf(source);
    if (!sidecar) {
      continue;
    }
    const {kind, stem} = sidecar;
    const {raster, sidecars} = ownerOf(source, stem, pairs);
    if (kind === 'unread') {
      throw refuse(
        `${rasterName(source)} is not read, and may change what its DEM means. Put it into the DEM: gdal_translate in.tif out.tif`,
      );
    }
    const [, rival] = sidecars.find(([each]) => each === kind) ?? [];
    if (rival) {
      throw refuse(
        `${rasterName(rival)} and ${rasterName(source)} do the same job for ${rasterName(raster)}, and may disagree. Open only one of them with it.`,
      );
    }
    if (kind !== 'harmless') {
      sidecars.push([kind, source]);
    }
  }
  return pairs;
}

function sixNumbers(name: string, texts: string[]): number[] {
  const numbers = texts.map((text) => (text.trim() ? Number(text.replace(',', '.')) : NaN));
  if (numbers.length !== 6 || !numbers.every(Number.isFinite)) {
    throw new GroundError(
      'damaged-file',
      `${name} does not hold the six numbers that place a raster. Export it again.`,
    );
  }
  return numbers;
}

/** A world file gives the center of the first cell. */
function readWorldFile(name: string, text: string): Affine {
  const [a, d, b, e, x, y] = sixNumbers(name, text.trim().split(/\s+/));
  return [a, b, x - (a + b) / 2, d, e, y - (d + e) / 2];
}

async function readAuxiliary(name: string, text: string): Promise<Auxiliary> {
  const {childrenOf, findAll, parseElement, tagOf} = await loadPart(
    'The XML reader',
    import('../text/xml.js'),
  );
  const root = parseElement(text);
  if (!root || tagOf(root) !== 'pamdataset') {
    throw new GroundError(
      'damaged-file',
      `${name} is not an .aux.xml of GDAL's or Esri's, or it is cut short. Export it again.`,
    );
  }
  if (findAll(root, 'gcp', 'sourcegcps', 'coeffx').length) {
    throw new GroundError(
      'not-georeferenced',
      `${name} places its raster by control points. With it beside the DEM, run: gdalwarp in.tif out.tif`,
    );
  }
  const textOf = (parent: typeof root | undefined, tag: string) =>
    childrenOf(parent, tag)[0]?.text.trim() || undefined;
  const first = childrenOf(root, 'pamrasterband').find(
    ({attributes}) => (attributes.band ?? '1') === '1',
  );
  const items = Object.entries({
    NODATA: 'nodatavalue',
    UNITTYPE: 'unittype',
    SCALE: 'scale',
    OFFSET: 'offset',
  });
  const transform = textOf(root, 'geotransform');
  const [c, a, b, f, d, e] = transform ? sixNumbers(name, transform.split(',')) : [];
  return {
    // ArcGIS keeps a system that was defined afterwards in a place of its own.
    crs:
      textOf(root, 'srs') ??
      textOf(findAll(findAll(root, 'geodataxform')[0], 'spatialreference')[0], 'wkt'),
    affine: transform ? [a, b, c, d, e, f] : undefined,
    band: new Map(
      items.flatMap(([key, tag]) =>
        [textOf(first, tag) ?? []].flat().map((value) => [key, value] as const),
      ),
    ),
  };
}

export async function readSidecars(
  files: Paired['sidecars'],
  options: TaskOptions,
): Promise<Sidecars> {
  const sidecars: Sidecars = {};
  for (const [kind, source] of files) {
    const file = await openSource(source, options);
    checkSize(file.size ?? 0, SIDECAR_MEGABYTES, `a file beside a DEM (${file.name})`);
    const text = decodeText(
      await file.read(0, file.size ?? SIDECAR_MEGABYTES * 1e6, options.signal),
    );
    if (kind === 'auxiliary') {
      sidecars.auxiliary = await readAuxiliary(file.name, text);
    } else if (kind === 'world') {
      sidecars.world = readWorldFile(file.name, text);
    } else {
      sidecars.prj = text;
    }
  }
  return sidecars;
}
