import {GroundError} from '../../GroundError.js';

/**
 * A fault that another attempt may get past. Its message completes "could not be read: …".
 * `unanswered` is all that a browser tells of a dead connection, and of an answer that CORS hides.
 */
export class PassingFault extends Error {
  readonly code: 'unanswered' | 'dropped' | 'stalled' | 'busy' | 'wrong-part';

  constructor(code: PassingFault['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An answer whose status settles that the file will not come. */
export class StatusError extends GroundError {
  readonly status: number;

  constructor(code: 'not-found' | 'access-denied', message: string, status: number) {
    super(code, message);
    this.status = status;
  }
}
