import BaseEvent from 'ol/events/Event.js';
import {GroundError} from '../GroundError.js';

/** Anything that was thrown, as a `GroundError`. */
export function toGroundError(error: unknown): GroundError {
  if (error instanceof GroundError) {
    return error;
  }
  const detail = error instanceof Error ? error.message : String(error);
  return new GroundError('unexpected', `Something unexpected went wrong: ${detail}`, {
    cause: error,
  });
}

/** The `error` event. */
export class GroundErrorEvent extends BaseEvent {
  readonly error: GroundError;

  constructor(error: unknown) {
    super('error');
    this.error = toGroundError(error);
  }
}
