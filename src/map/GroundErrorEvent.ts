import BaseEvent from 'ol/events/Event.js';
import {type GroundError, toGroundError} from '../GroundError.js';

/** The `error` event. */
export class GroundErrorEvent extends BaseEvent {
  readonly error: GroundError;

  constructor(error: unknown) {
    super('error');
    this.error = toGroundError(error);
  }
}
