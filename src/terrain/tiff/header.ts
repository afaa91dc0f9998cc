import {GeoTIFF, type GeoTIFFImage} from 'geotiff';
import {GroundError} from '../../GroundError.js';
import {type ByteSource, pagedSource} from '../io/ByteSource.js';

export type GeoKeys = Readonly<Partial<Record<string, unknown>>>;

/** The tags of one image in a TIFF: the full resolution, an overview or a mask. */
export interface Directory {
  readonly width: number;
  readonly height: number;
  readonly littleEndian: boolean;
  /** A tag's numbers; none if it is absent. */
  numbers(this: void, tag: string): ArrayLike<number>;
  text(this: void, tag: string): string | undefined;
}

export interface Header {
  readonly directories: readonly Directory[];
  readonly geoKeys: GeoKeys;
  /** GDAL's items about the file and its first band, with upper-case names. */
  readonly metadata: ReadonlyMap<string, string>;
}

const MOST_DIRECTORIES = 64;
const LARGEST_TAG_BYTES = 16_000_000;

export function damagedError(name: string, problem: string, cause?: unknown): GroundError {
  return new GroundError(
    'damaged-file',
    `${name} is damaged or cut short: ${problem}. Download or export it again.`,
    {cause},
  );
}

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

function toDirectory(image: GeoTIFFImage): Directory {
  const value = (tag: string): unknown => image.fileDirectory.getValue(tag as 'ImageWidth');
  return {
    width: image.getWidth(),
    height: image.getHeight(),
    littleEndian: image.littleEndian,
    numbers(tag) {
      const found = value(tag) ?? [];
      return typeof found === 'number' ? [found] : (found as ArrayLike<number>);
    },
    text(tag) {
      const found = value(tag);
      return typeof found === 'string' ? found.replace(/\0+$/, '') : undefined;
    },
  };
}

async function parse(source: ByteSource, signal: AbortSignal | undefined): Promise<Header> {
  const fetch = (slices: {offset: number; length: number}[]) =>
    Promise.all(
      slices.map(async ({offset, length}) => {
        if (length > LARGEST_TAG_BYTES) {
          throw new RangeError('a tag is too long');
        }
        return (await source.read(offset, length, signal)).buffer;
      }),
    );
  const tiff = await GeoTIFF.fromSource({fetch} as Parameters<typeof GeoTIFF.fromSource>[0]);
  // Tags that geotiff.js loads later are read as little-endian, whatever the file is.
  tiff.parser.eager = true;
  const images = [await tiff.getImage(0)];
  while (images.at(-1)?.fileDirectory.nextIFDByteOffset && images.length < MOST_DIRECTORIES) {
    images.push(await tiff.getImage(images.length));
  }
  const [first] = images;
  const items = {...(await first.getGDALMetadata()), ...(await first.getGDALMetadata(0))};
  return {
    directories: images.map(toDirectory),
    geoKeys: first.getGeoKeys() ?? {},
    metadata: new Map(
      Object.entries(items).map(([key, item]) => [key.toUpperCase(), String(item)]),
    ),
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
