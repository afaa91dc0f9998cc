import {GroundError} from '../../GroundError.js';
import {rasterName} from '../sourceNames.js';

/** A file, wherever it is. */
export interface ByteSource {
  readonly name: string;
  /** In bytes. Undefined where a server does not tell. */
  readonly size: number | undefined;
  /** A copy of some bytes: fewer than `length` at the end of the file. */
  read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
}

export function bufferSource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (offset, length) =>
      Promise.resolve(new Uint8Array(bytes.subarray(offset, offset + length))),
  };
}

export function blobSource(blob: Blob): ByteSource {
  const name = rasterName(blob);
  return {
    name,
    size: blob.size,
    async read(offset, length) {
      try {
        return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      } catch (cause) {
        const message = `${name} can no longer be read. It may have been moved or changed; open it again.`;
        throw new GroundError('unreadable-file', message, {cause});
      }
    },
  };
}

const PAGE = 65_536;

/** For a header, which is read in many small pieces: fetches whole pages, and keeps them. */
export function pagedSource(source: ByteSource): ByteSource {
  const pages = new Map<number, Promise<Uint8Array>>();
  return {
    name: source.name,
    size: source.size,
    async read(offset, length, signal) {
      if (length > PAGE) {
        return source.read(offset, length, signal);
      }
      const bytes = new Uint8Array(length);
      let filled = 0;
      while (filled < length) {
        const index = Math.floor((offset + filled) / PAGE);
        const page = pages.get(index) ?? source.read(index * PAGE, PAGE, signal);
        pages.set(index, page);
        const start = offset + filled - index * PAGE;
        const piece = (await page).subarray(start, start + length - filled);
        if (!piece.length) {
          break;
        }
        bytes.set(piece, filled);
        filled += piece.length;
      }
      return bytes.slice(0, filled);
    },
  };
}
