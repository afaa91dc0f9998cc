// Whether an answer is from the file that was opened. The server cannot be asked to check: If-Match
// and If-Range would need a preflight.
import type {ByteRange, Download} from './request.js';

const VALIDATORS = ['modified', 'etag'] as const;

/** Whether something that both answers tell of the file differs. */
export function contradicts(
  first: Download,
  later: Download,
  {offset, length}: ByteRange,
): boolean {
  const differs = (key: 'size' | 'modified' | 'etag') =>
    first[key] !== undefined && later[key] !== undefined && first[key] !== later[key];
  if (differs('size') || VALIDATORS.some(differs)) {
    return true;
  }
  if (later.isWhole) {
    return !startsAlike(first, later, first.bytes.length);
  }
  const end = Math.min(offset + length, first.size ?? 0);
  return !later.bytes.length && offset < end;
}

export const sharesValidator = (first: Download, later: Download) =>
  VALIDATORS.some((key) => first[key] !== undefined && first[key] === later[key]);

/** For two answers that both begin at the file's first byte. */
export const startsAlike = (first: Download, later: Download, length: number) =>
  first.bytes.subarray(0, length).every((byte, index) => byte === later.bytes[index]);
