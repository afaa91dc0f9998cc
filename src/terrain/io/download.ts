import {GroundError} from '../../GroundError.js';
import {eitherSignal, type TaskOptions, throwIfCancelled} from '../../tasks.js';
import {shortUrl} from '../sourceNames.js';

export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  /** Whether the server sent the whole file, asked for or not. */
  isWhole: boolean;
  /** The size of the whole file, if the server tells. */
  size: number | undefined;
}

export interface DownloadOptions extends TaskOptions {
  range?: {offset: number; length: number};
}

/** The most that is taken from a server that ignores range requests. */
const WHOLE_FILE_MEGABYTES = 250;

/** A connection that delivers nothing for this long has stalled. */
const STALL_MILLISECONDS = 8000;

/** The waits, in milliseconds, before each further attempt. */
const RETRY_DELAYS = [200, 600, 1500];

/** Stalls are slow to show, so they get fewer attempts than other faults. */
const MOST_STALLS = 3;

/** A fault that another attempt may get past. Its message completes "could not be read: …". */
class PassingFault extends Error {}

function checkStatus(url: string, {status, ok}: Response): void {
  if (status >= 500 || status === 408 || status === 429) {
    throw new PassingFault(`the server answered ${status}`);
  }
  if (status === 404 || status === 410) {
    throw new GroundError(
      'not-found',
      `${shortUrl(url)} was not found (${status}). Check the URL.`,
    );
  }
  if (!ok) {
    throw new GroundError(
      'access-denied',
      `The server refused ${shortUrl(url)} (${status}). Check the URL, and that the file is public.`,
    );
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
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    pieces.push(next.value);
    onBytes((count += next.value.length));
  }
  const bytes = new Uint8Array(count);
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

async function attempt(url: string, options: DownloadOptions): Promise<Download> {
  const {range, signal, onProgress} = options;
  const connection = new AbortController();
  const stall = () => connection.abort(new PassingFault('the connection stalled'));
  let timer = setTimeout(stall, STALL_MILLISECONDS);
  try {
    const response = await fetch(url, {
      headers: range ? {Range: `bytes=${range.offset}-${range.offset + range.length - 1}`} : {},
      signal: eitherSignal(connection.signal, signal),
    });
    if (response.status === 416) {
      return {bytes: new Uint8Array(), isWhole: false, size: undefined};
    }
    checkStatus(url, response);
    const isWhole = response.status !== 206;
    const expected = Number(response.headers.get('Content-Length'));
    checkLength(url, expected);
    const bytes = await readBody(response, (count) => {
      clearTimeout(timer);
      timer = setTimeout(stall, STALL_MILLISECONDS);
      checkLength(url, count);
      if (isWhole && expected) {
        onProgress?.(Math.min(1, count / expected));
      }
    });
    const [, start, end, total] =
      /(\d+)-(\d+)\/(\d+)?/.exec(response.headers.get('Content-Range') ?? '')?.map(Number) ?? [];
    if (!isWhole && start >= 0 && (start !== range?.offset || bytes.length !== end - start + 1)) {
      throw new PassingFault('the server sent the wrong part of it');
    }
    return {bytes, isWhole, size: isWhole ? bytes.length : total || undefined};
  } catch (error) {
    throw connection.signal.aborted ? connection.signal.reason : error;
  } finally {
    clearTimeout(timer);
    connection.abort();
  }
}

/** A browser reports a cross-origin refusal like a dead server, but lets an opaque request by. */
async function isCrossOriginRefusal(url: string): Promise<boolean> {
  if (typeof location === 'undefined' || new URL(url, location.href).origin === location.origin) {
    return false;
  }
  const answers = (mode: RequestMode) =>
    fetch(url, {method: 'HEAD', mode, signal: AbortSignal.timeout(STALL_MILLISECONDS)}).then(
      () => true,
      () => false,
    );
  return (await answers('no-cors')) && !(await answers('cors'));
}

/** Fetches a file or a part of it, trying again after a stalled or dropped connection. */
export async function download(url: string, options: DownloadOptions): Promise<Download> {
  for (let failures = 0, stalls = 0; ; failures++) {
    try {
      return await attempt(url, options);
    } catch (cause) {
      throwIfCancelled(options.signal);
      if (cause instanceof GroundError) {
        throw cause;
      }
      const isKnown = cause instanceof PassingFault;
      if (!isKnown && failures === 0 && (await isCrossOriginRefusal(url))) {
        throw new GroundError(
          'cross-origin',
          `The server of ${shortUrl(url)} does not allow cross-origin (CORS) reads. Have it send Access-Control-Allow-Origin, or download the file and open it from disk.`,
        );
      }
      const reason = isKnown ? cause.message : 'the connection failed or was dropped';
      stalls += reason.includes('stalled') ? 1 : 0;
      if (failures === RETRY_DELAYS.length || stalls === MOST_STALLS) {
        throw new GroundError(
          'network',
          `${shortUrl(url)} could not be read in ${failures + 1} attempts: ${reason}. Check the URL and the connection, and try again.`,
          {cause},
        );
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[failures]));
    }
  }
}
