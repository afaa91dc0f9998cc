import {GroundError} from '../../GroundError.js';
import type {TaskOptions} from '../../tasks.js';
import {rasterName} from '../sourceNames.js';
import type {RasterSource} from '../Terrain.js';
import {blobSource, bufferSource, type ByteSource} from './ByteSource.js';
import {download} from './download.js';
import {RemoteFile} from './RemoteFile.js';

/** The first request takes this much: a large file's header, or the whole of a small file. */
const FIRST_BYTES = 262_144;

export function checkUrl(url: string): void {
  try {
    new URL(url, typeof location === 'undefined' ? undefined : location.href);
  } catch (cause) {
    const message = `"${url}" is not a URL. Give a whole URL, or the file's bytes.`;
    throw new GroundError('invalid-source', message, {cause});
  }
}

async function urlSource(url: string, options: TaskOptions): Promise<ByteSource> {
  checkUrl(url);
  const first = await download(url, {...options, range: {offset: 0, length: FIRST_BYTES}});
  return first.bytes.length === first.size
    ? bufferSource(rasterName(url), first.bytes)
    : new RemoteFile(url, first);
}

export async function openSource(source: RasterSource, options: TaskOptions): Promise<ByteSource> {
  if (typeof source === 'string' || source instanceof URL) {
    return urlSource(String(source), options);
  }
  if (ArrayBuffer.isView(source)) {
    const {buffer, byteOffset, byteLength} = source;
    return bufferSource(rasterName(source), new Uint8Array(buffer, byteOffset, byteLength));
  }
  // By their members, since `instanceof` fails for objects from another frame.
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) {
      return bufferSource(rasterName(source), new Uint8Array(source));
    }
    if ('arrayBuffer' in source) {
      return blobSource(source);
    }
  }
  throw new GroundError('invalid-source', "Give a GeoTIFF's URL, a File or its bytes.");
}
