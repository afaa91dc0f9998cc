// What the decoder is given and gives back. All of it passes to and from a worker.

/** The compressions that can be decoded, by their TIFF codes. */
export const COMPRESSION = {
  none: 1,
  lzw: 5,
  deflate: 8,
  oldDeflate: 32946,
  packBits: 32773,
  lerc: 34887,
  zstd: 50000,
};

/** A rectangle of cells. */
export interface Window {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** How an image's tiles or strips are stored. */
export interface Encoding {
  compression: number;
  /** What LERC's output is compressed with in turn: 0 nothing, 1 Deflate, 2 ZSTD. */
  lercWrapper: number;
  predictor: number;
  littleEndian: boolean;
  /** TIFF's FillOrder 2: the bits of every stored byte are reversed. */
  lowBitFirst: boolean;
  /** TIFF's SampleFormat: 1 unsigned, 2 signed, 3 floating point. */
  format: number;
  bits: number;
  /** Samples of one cell that lie side by side. */
  stride: number;
  /** The rows of a whole block. A last strip has fewer, though some writers pad it to as many. */
  rows: number;
}

/** The bits after the point in the floats of 16 and 24 bits. */
export const FRACTION_BITS: Record<number, number> = {16: 10, 24: 16};

export const rowBytesOf = (width: number, {stride, bits}: Encoding) =>
  Math.ceil((width * stride * bits) / 8);

/** The most that a block of `plainBytes` may take, compressed or not, with a writer's padding. */
export const mostBlockBytes = (plainBytes: number) => 2 * plainBytes + 16_384;

/** A tile or strip as it is stored. Its height leaves out rows below the image. */
export interface Block extends Window {
  bytes: Uint8Array<ArrayBuffer>;
}

/** A block's values, cell by cell. */
export interface Samples {
  values: ArrayLike<number>;
  /** LERC's own mask: zero where a cell has no data. */
  valid?: Uint8Array | null;
}

/** One band's tiles or strips over a window. Those that a sparse file leaves out are absent. */
export interface Plane {
  encoding: Encoding;
  /** Which of a cell's samples is wanted. */
  sample: number;
  blocks: Block[];
}

/** How stored values become heights. */
export interface ValueRules {
  noData: number[];
  scale: number;
  offset: number;
  metersPerUnit: number;
}

export interface DecodeJob {
  window: Window;
  values: Plane;
  /** Zero where there is no data. */
  mask: Plane | undefined;
  rules: ValueRules;
}

/** What a worker sends in place of an error. `code` is a `GroundError`'s. */
export interface Failure {
  failure: string;
  code?: string;
}

export interface Decoded {
  /** Meters, row by row; NaN without data. */
  heights: Float32Array<ArrayBuffer>;
  /** Whether a cell held a no-data value that was not declared. */
  hasUndeclared: boolean;
}
