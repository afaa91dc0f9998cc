import {singleLine} from '../text/decode.js';

/** A file's own text, fit for a message. */
export const quote = (text: string) => `"${singleLine(text).slice(0, 60)}"`;
