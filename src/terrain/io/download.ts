import {GroundError} from '../../GroundError.js';
import {throwIfCancelled} from '../../tasks.js';
import {shortUrl} from '../sourceNames.js';
import {PassingFault} from './faults.js';
import {Host} from './Host.js';
import {type Download, type DownloadOptions, request} from './request.js';
import {sleep} from './sleep.js';

/** The waits, in milliseconds, before each further attempt. */
const RETRY_DELAYS = [200, 600, 1500];

/** Stalls are slow to show, so they get fewer attempts than other faults. */
const MOST_STALLS = 3;

/**
 * A browser reports a cross-origin refusal like a dead server, but lets an opaque request by. It is
 * a GET, since a bucket may allow nothing else, and is ended as soon as its headers come.
 */
async function answersOpaquely(url: string, signal: AbortSignal | undefined): Promise<boolean> {
  if (typeof location === 'undefined') {
    return false;
  }
  try {
    const {type} = await Host.of(url).connect(
      (connection) => fetch(url, {mode: 'no-cors', cache: 'no-store', signal: connection.signal}),
      signal,
    );
    return type === 'opaque';
  } catch {
    return false;
  }
}

function crossOriginError(url: string, wasReadable: boolean): GroundError {
  return new GroundError(
    'cross-origin',
    wasReadable
      ? `The answer for ${shortUrl(url)} has no cross-origin (CORS) headers, so the browser hides it. It is probably an error, such as 404 or 503. Try again, or have the server send Access-Control-Allow-Origin with errors too.`
      : `The server of ${shortUrl(url)} does not allow cross-origin (CORS) reads, of the file or of an error such as 404. Check the URL. Have the server send Access-Control-Allow-Origin, or download the file and open it from disk.`,
  );
}

/**
 * Fetches a file or a part of it, trying again after a passing fault. `wasReadable` says that the
 * server has let this page read from it before.
 */
export async function download(
  url: string,
  options: DownloadOptions & {wasReadable?: boolean},
): Promise<Download> {
  const {signal, reload, wasReadable = false} = options;
  const faults: PassingFault[] = [];
  const count = (code: PassingFault['code']) => faults.filter((each) => each.code === code).length;
  for (;;) {
    const isLast = faults.length === RETRY_DELAYS.length;
    // Asked before the last attempt, so that a server that has just come back is read, not blamed.
    const isAlive =
      isLast && count('unanswered') === faults.length && (await answersOpaquely(url, signal));
    try {
      return await request(url, {...options, reload: reload || faults.length > 0});
    } catch (cause) {
      throwIfCancelled(signal);
      if (!(cause instanceof PassingFault)) {
        throw cause;
      }
      if (isAlive && cause.code === 'unanswered') {
        throw crossOriginError(url, wasReadable);
      }
      faults.push(cause);
      if (isLast || count('stalled') === MOST_STALLS) {
        throw new GroundError(
          'network',
          `${shortUrl(url)} could not be read in ${faults.length} attempts: ${cause.message}. Check the URL and the connection, and try again.`,
          {cause},
        );
      }
    }
    await sleep(RETRY_DELAYS[faults.length - 1], signal);
  }
}
