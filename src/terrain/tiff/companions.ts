// Which of a TIFF's other images are the first one's masks and overviews.
import {bandCount} from './encoding.js';
import type {Directory} from './header.js';

/** NewSubfileType's bits. */
const OVERVIEW = 1;
const MASK = 4;

/** SGI's tag for an alpha band, which libtiff still obeys. */
const MATTEING = 32995;

const kindOf = ({numbers}: Directory) =>
  (numbers('NewSubfileType')[0] ?? (numbers('SubfileType')[0] === 2 ? OVERVIEW : 0)) &
  (OVERVIEW | MASK);

/** A mask image of the same size, or else an alpha band. */
export function findMask(
  image: Directory,
  [, ...others]: readonly Directory[],
): {directory: Directory; sample: number} | undefined {
  const mask = others.find(
    (other) => kindOf(other) & MASK && other.width === image.width && other.height === image.height,
  );
  if (mask) {
    return {directory: mask, sample: 0};
  }
  const uses = image.numbers(image.numbers('ExtraSamples').length ? 'ExtraSamples' : MATTEING);
  const sample = Array.from(uses).findIndex((use) => use > 0) + 1;
  return sample > 0 && sample < bandCount(image) ? {directory: image, sample} : undefined;
}

/** A preview picture is marked just as an overview is, but holds shades, or has another shape. */
function holdsSameValues(overview: Directory, full: Directory): boolean {
  const agree = (tag: string) => (overview.numbers(tag)[0] ?? 1) === (full.numbers(tag)[0] ?? 1);
  const noData = overview.text('GDAL_NODATA');
  // Each side is the full one divided by a factor, and rounded.
  const factors = (side: 'width' | 'height') => [
    full[side] / (overview[side] + 1),
    full[side] / (overview[side] - 1),
  ];
  const [across, down] = [factors('width'), factors('height')];
  return (
    ['BitsPerSample', 'SampleFormat', 'SamplesPerPixel'].every(agree) &&
    !(overview.numbers('PhotometricInterpretation')[0] > 1) &&
    (noData === undefined || noData === full.text('GDAL_NODATA')) &&
    across[0] <= down[1] &&
    down[0] <= across[1]
  );
}

/** From fine to coarse. Those that follow a second page may be that page's, and are left out. */
export function findOverviews([full, ...others]: readonly Directory[]): Directory[] {
  const nextPage = others.findIndex((other) => !kindOf(other));
  return others
    .slice(0, nextPage < 0 ? undefined : nextPage)
    .filter(
      (other) =>
        kindOf(other) === OVERVIEW && other.width < full.width && holdsSameValues(other, full),
    )
    .sort((a, b) => b.width - a.width);
}
