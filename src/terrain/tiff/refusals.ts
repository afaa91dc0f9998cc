// The errors for a TIFF that cannot be read. Each names what is wrong, and the remedy.
import {GroundError} from '../../GroundError.js';

export const REWRITE = 'gdal_translate -of COG -co COMPRESS=DEFLATE in.tif out.tif';

/** `form` follows the name, as in "uses JPEG compression". */
export function unsupportedError(name: string, form: string, remedy = REWRITE): GroundError {
  return new GroundError(
    'unsupported-tiff',
    `${name} ${form}, which cannot be read. Convert it: ${remedy}`,
  );
}

/** For a form on which programs disagree, so that GDAL's reading may not be the writer's either. */
export function disputedError(name: string, form: string): GroundError {
  return new GroundError(
    'unsupported-tiff',
    `${name} ${form}, which programs read in different ways. Export it again without that, or convert it and check the result: ${REWRITE}`,
  );
}

export function damagedError(name: string, problem: string, cause?: unknown): GroundError {
  return new GroundError(
    'damaged-file',
    `${name} is damaged or cut short: ${problem}. Download or export it again.`,
    {cause},
  );
}

/** For tiles or strips that break TIFF's rules, by damage or by a writer's slip that GDAL forgives. */
export function brokenBlocksError(name: string, problem: string, cause?: unknown): GroundError {
  const {code, message} = damagedError(name, problem);
  return new GroundError(code, `${message} If other programs read it, rewrite it: ${REWRITE}`, {
    cause,
  });
}
