import {GeoTIFF, type GeoTIFFImage} from 'geotiff';
import {GroundError} from '../../GroundError.js';
import {type ByteSource, pagedSource} from '../io/ByteSource.js';
import {measureDirectory} from './measureDirectory.js';
import {damagedError} from './refusals.js';

export type GeoKeys = Readonly<Partial<Record<string, unknown>>>;

/** The tags of one image in a TIFF: the full resolution, an overview or a mask. */
export interface Directory {
  readonly width: number;
  readonly height: number;
  readonly littleEndian: boolean;
  /** A tag's numbers, by its name or code; none if it is absent. */
  numbers(this: void, tag: string | number): ArrayLike<number>;
  text(this: void, tag: string): string | undefined;
}

export interface Header {
  /** The first image, then its SubIFDs, then the images that follow it. */
  readonly directories: readonly Directory[];
  readonly geoKeys: GeoKeys;
  /** GDAL's items about the file and its first band, with upper-case names. */
  readonly metadata: ReadonlyMap<string, string>;
}

const MOST_DIRECTORIES = 64;
const LARGEST_HEADER_BYTES = 64_000_000;
const MOST_GEO_KEYS = 0xffff;

function checkSignature(name: string, start: Uint8Array): void {
  const text = String.fromCharCode(...start);
  if (/^(II[*+]\0|MM\0[*+])/.test(text)) {
    return;
  }
  const [what, remedy] = /^(\xEF\xBB\xBF)?\s*</.test(text)
    ? ['an HTML or XML page', 'Use the address of the file itself, not of a sign-in or error page.']
    : text.startsWith('PK')
      ? ['a zip archive', 'Unzip it, and open the .tif inside.']
      : [text ? 'another kind of file' : 'empty', 'Convert a DEM with: gdal_translate IN out.tif'];
  throw new GroundError('not-a-tiff', `${name} is not a TIFF: it is ${what}. ${remedy}`);
}

type Tags = GeoTIFFImage['fileDirectory'];

function toDirectory(tags: Tags, littleEndian: boolean): Directory {
  const value = (tag: string | number): unknown => tags.getValue(tag as 'ImageWidth');
  const numbers = (tag: string | number) => {
    const found = value(tag) ?? [];
    return typeof found === 'object'
      ? (found as ArrayLike<number>)
      : [typeof found === 'number' ? found : NaN];
  };
  return {
    width: numbers('ImageWidth')[0] ?? 0,
    height: numbers('ImageLength')[0] ?? 0,
    littleEndian,
    numbers,
    text(tag) {
      const found = value(tag);
      return typeof found === 'string' ? found.replace(/\0+$/, '') : undefined;
    },
  };
}

async function readDirectories(
  source: ByteSource,
  tiff: GeoTIFF,
  signal: AbortSignal | undefined,
): Promise<Directory[]> {
  const directories = new Map<number, Directory>();
  const waiting = [tiff.firstIFDOffset];
  let bytes = 0;
  for (let offset = waiting.shift(); offset !== undefined; offset = waiting.shift()) {
    if (directories.has(offset) || directories.size === MOST_DIRECTORIES) {
      continue;
    }
    if ((bytes += await measureDirectory(source, offset, tiff, signal)) > LARGEST_HEADER_BYTES) {
      throw new RangeError('the tags are too long');
    }
    const isFirst = !directories.size;
    const tags = await (isFirst ? tiff.requestIFD(0) : tiff.parser.parseFileDirectoryAt(offset));
    const directory = toDirectory(tags, tiff.littleEndian);
    directories.set(offset, directory);
    const children = isFirst
      ? Array.from(directory.numbers('SubIFDs')).slice(0, MOST_DIRECTORIES)
      : [];
    waiting.unshift(...[...children, tags.nextIFDByteOffset].filter(Boolean));
  }
  return [...directories.values()];
}

/** GDAL knows a band's scale and offset by their role. An item that only has the name may be a map's scale. */
function scalingItems({text}: Directory): (readonly [string, string])[] {
  const items = (text('GDAL_METADATA') ?? '').matchAll(/<Item(\s[^<>]*)>([^<]*)/g);
  return [...items].flatMap(([, attributes, value]) => {
    const role = /\srole\s*=\s*["'](scale|offset)["']/i.exec(attributes)?.[1];
    const isOfFirstBand = /\ssample\s*=\s*["']0["']/.test(attributes);
    return role && isOfFirstBand ? [[role.toUpperCase(), value] as const] : [];
  });
}

async function parse(source: ByteSource, signal: AbortSignal | undefined): Promise<Header> {
  const fetch = (slices: {offset: number; length: number}[]) =>
    Promise.all(
      slices.map(async ({offset, length}) => (await source.read(offset, length, signal)).buffer),
    );
  const tiff = await GeoTIFF.fromSource({fetch} as Parameters<typeof GeoTIFF.fromSource>[0]);
  // Tags that geotiff.js loads later are read as little-endian, whatever the file is.
  tiff.parser.eager = true;
  const directories = await readDirectories(source, tiff, signal);
  // geotiff.js counts up to this number, whether or not the keys are there.
  if (directories[0].numbers('GeoKeyDirectory')[3] > MOST_GEO_KEYS) {
    throw new RangeError('there are too many GeoKeys');
  }
  const first = await tiff.getImage(0);
  const items = Object.entries({
    ...(await first.getGDALMetadata()),
    ...(await first.getGDALMetadata(0)),
  })
    .map(([key, item]) => [key.toUpperCase(), String(item)] as const)
    .filter(([key]) => key !== 'SCALE' && key !== 'OFFSET');
  return {
    directories,
    geoKeys: first.getGeoKeys() ?? {},
    metadata: new Map([...items, ...scalingItems(directories[0])]),
  };
}

export async function readHeader(file: ByteSource, signal?: AbortSignal): Promise<Header> {
  const source = pagedSource(file);
  checkSignature(source.name, await source.read(0, 64, signal));
  try {
    return await parse(source, signal);
  } catch (error) {
    throw error instanceof GroundError
      ? error
      : damagedError(source.name, 'its header cannot be read', error);
  }
}
