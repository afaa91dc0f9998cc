// Types for the parts of untyped packages that we use.

declare module 'lerc' {
  const Lerc: {
    decode(
      bytes: ArrayBuffer,
      options: {returnPixelInterleavedDims: boolean},
    ): {pixels: ArrayLike<number>[]; mask?: Uint8Array | null};
  };
  export default Lerc;
}

/** The decoder worker as one script. The build makes it; see `webpack.config.js`. */
declare module '#decoder-source' {
  const source: string;
  export default source;
}
