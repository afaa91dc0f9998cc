import type {Steps} from '../tasks.js';

const PIECES_AT_ONCE = 500;

/** One text from pieces that take time to make. */
export function* joinPaced(pieces: Iterable<string>): Steps<string> {
  let text = '';
  let batch = [];
  for (const piece of pieces) {
    if (batch.push(piece) === PIECES_AT_ONCE) {
      text += batch.join('');
      batch = [];
      yield;
    }
  }
  return text + batch.join('');
}
