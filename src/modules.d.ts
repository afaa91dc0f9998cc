// Types for the parts of untyped packages that we use.

declare module 'wkt-parser/parser.js' {
  export default function parse(text: string): unknown;
}

declare module 'lerc' {
  const Lerc: {
    decode(
      bytes: ArrayBuffer,
      options: {returnPixelInterleavedDims: boolean},
    ): {pixels: ArrayLike<number>[]; mask?: Uint8Array | null};
  };
  export default Lerc;
}

declare module 'shpjs' {
  export function parseShp(bytes: ArrayBuffer): unknown[];
}

/** The decoder worker as one script. The build makes it; see `webpack.config.js`. */
declare module '#decoder-source' {
  const source: string;
  export default source;
}
