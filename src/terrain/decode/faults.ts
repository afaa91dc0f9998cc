// What decoders throw. They do not know the file, so each message is a phrase for `levels.ts` to finish.
import {GroundError} from '../../GroundError.js';

export const damaged = (problem: string, cause?: unknown) =>
  new GroundError('damaged-file', problem, {cause});

/** `form` follows a file's name, as in "uses LERC 1". */
export const unsupported = (form: string) => new GroundError('unsupported-tiff', form);
