// One attempt at a file or a part of it, and what its answer means.
import {GroundError} from '../../GroundError.js';
import type {TaskOptions} from '../../tasks.js';
import {joinBytes} from '../joinBytes.js';
import {shortUrl} from '../sourceNames.js';
import {PassingFault, StatusError} from './faults.js';
import {type Connection, Host} from './Host.js';
import {retryAfter} from './retryAfter.js';

export interface ByteRange {
  offset: number;
  length: number;
}

export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  /** Whether the server sent the whole file, asked for or not. */
  isWhole: boolean;
  /** The size of the whole file. This and the next two are undefined if absent or hidden by CORS. */
  size: number | undefined;
  modified: string | undefined;
  etag: string | undefined;
}

export interface DownloadOptions extends TaskOptions {
  range?: ByteRange;
  /** Replaces what the HTTP cache holds, instead of reading it. */
  reload?: boolean;
  /** Called when the whole file begins to come. */
  onWhole?: () => void;
}

/** The most that is taken from a server that ignores range requests. */
const WHOLE_FILE_MEGABYTES = 250;

const LONGEST_RETRY_AFTER_SECONDS = 30;

const DROPPED = 'the connection failed or was dropped';

const wrongPart = () => new PassingFault('wrong-part', 'the server sent the wrong part of it');

function checkStatus(url: string, {status, ok, headers}: Response): void {
  if (status >= 500 || status === 408 || status === 429) {
    const seconds = Math.ceil(retryAfter(headers) / 1000);
    if (seconds > LONGEST_RETRY_AFTER_SECONDS) {
      throw new GroundError(
        'network',
        `The server of ${shortUrl(url)} is busy (${status}) and asks for a wait of ${seconds} s, which is over the limit of ${LONGEST_RETRY_AFTER_SECONDS} s. Try again after that time.`,
      );
    }
    Host.of(url).pause(seconds * 1000);
    throw new PassingFault('busy', `the server answered ${status}`);
  }
  if (status === 204 || status === 404 || status === 410) {
    const message = `${shortUrl(url)} was not found (${status}). Check the URL.`;
    throw new StatusError('not-found', message, status);
  }
  if (!ok) {
    const message = `The server refused ${shortUrl(url)} (${status}). Check the URL, and that the file is public.`;
    throw new StatusError('access-denied', message, status);
  }
}

function checkLength(url: string, bytes: number): void {
  if (bytes > WHOLE_FILE_MEGABYTES * 1e6) {
    throw new GroundError(
      'too-large',
      `The server of ${shortUrl(url)} ignores range requests, and the file is over the ${WHOLE_FILE_MEGABYTES} MB that are taken whole. Serve it with range requests, open it from disk, or clip it: gdal_translate -projwin WEST NORTH EAST SOUTH -of COG in.tif out.tif`,
    );
  }
}

async function readBody(response: Response, onBytes: (count: number) => void) {
  const pieces: Uint8Array[] = [];
  let count = 0;
  const reader = response.body?.getReader();
  const read = () =>
    reader?.read().catch((cause: unknown) => {
      throw new PassingFault('dropped', DROPPED, {cause});
    });
  for (let next = await read(); next && !next.done; next = await read()) {
    pieces.push(next.value);
    onBytes((count += next.value.length));
  }
  return joinBytes(pieces);
}

async function readWhole(
  url: string,
  response: Response,
  options: DownloadOptions,
  heard: () => void,
) {
  const expected = Number(response.headers.get('Content-Length'));
  checkLength(url, expected);
  options.onWhole?.();
  const bytes = await readBody(response, (count) => {
    heard();
    checkLength(url, count);
    if (expected) {
      options.onProgress?.(Math.min(1, count / expected));
    }
  });
  return {bytes, isWhole: true, size: bytes.length};
}

async function readPart(response: Response, range: ByteRange | undefined, heard: () => void) {
  if (!range) {
    throw wrongPart();
  }
  const bytes = await readBody(response, (count) => {
    heard();
    if (count > range.length) {
      throw wrongPart();
    }
  });
  const [, start, end, total] =
    /(\d+)-(\d+)\/(\d+)?/.exec(response.headers.get('Content-Range') ?? '')?.map(Number) ?? [];
  const isAsLabeled = start === range.offset && bytes.length === end - start + 1;
  const endsEarly = bytes.length < range.length && end + 1 < total;
  if (start >= 0 && (!isAsLabeled || endsEarly)) {
    throw wrongPart();
  }
  return {bytes, isWhole: false, size: total || undefined};
}

async function exchange(url: string, options: DownloadOptions, {signal, heard}: Connection) {
  const {range, reload} = options;
  const response = await fetch(url, {
    // Any other header would need a preflight, which a bucket that allows only GET refuses.
    headers: range ? {Range: `bytes=${range.offset}-${range.offset + range.length - 1}`} : {},
    // Through its cache, Chromium reads one range of a URL at a time, and serves stale ones.
    cache: range ? 'no-store' : reload ? 'reload' : 'default',
    signal,
  }).catch((cause: unknown) => {
    throw new PassingFault('unanswered', DROPPED, {cause});
  });
  heard();
  const {status, headers} = response;
  if (range && status === 416) {
    const bytes = new Uint8Array();
    return {bytes, isWhole: false, size: undefined, modified: undefined, etag: undefined};
  }
  checkStatus(url, response);
  return {
    ...(await (status === 206
      ? readPart(response, range, heard)
      : readWhole(url, response, options, heard))),
    modified: headers.get('Last-Modified') ?? undefined,
    // A server that compresses some answers marks their tags as weak.
    etag: headers.get('ETag')?.replace(/^W\//, ''),
  };
}

export function request(url: string, options: DownloadOptions): Promise<Download> {
  return Host.of(url).connect((connection) => exchange(url, options, connection), options.signal);
}
