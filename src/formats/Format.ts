import {checkSize, decodeText} from '../text/decode.js';

/** The start of a file, which is all that its format is told from. */
export interface FileStart {
  name: string;
  bytes: Uint8Array;
  /** Without the white space before it. A file that is not text has none. */
  text: string;
}

/** A kind of file, as in `ol/format`. */
export interface Format<Contents> {
  recognizes(start: FileStart): boolean;
  read(file: File, signal: AbortSignal): Promise<Contents>;
}

/** The largest of the readers' own limits, which is checked before a file is loaded into memory. */
export const LARGEST_MEGABYTES = 200;

const START_BYTES = 100_000;

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkSize(file.size, LARGEST_MEGABYTES, 'a file other than a DEM');
  return new Uint8Array(await file.arrayBuffer());
}

export const fileText = async (file: Blob) => decodeText(await bytesOf(file));

export async function startOfFile(file: File): Promise<FileStart> {
  const bytes = await bytesOf(file.slice(0, START_BYTES));
  try {
    return {name: file.name, bytes, text: decodeText(bytes).trimStart()};
  } catch {
    return {name: file.name, bytes, text: ''};
  }
}

/** The name of a text's outermost XML element, without its prefix, if it is XML. */
export function xmlRoot(text: string): string {
  const [, root = ''] =
    /^(?:\s*<[?!][^>]*>)*\s*<(?:\w+:)?(\w+)/.exec(text.replace(/<!--[^]*?(-->|$)/g, '')) ?? [];
  return root;
}
