import {GroundError} from './GroundError.js';

/** Keeps what is wrong apart from the remedy, for a caller that has another remedy, or needs none. */
export class ProblemError extends GroundError {
  readonly problem: string;

  constructor(code: string, problem: string, remedy: string, cause?: unknown) {
    super(code, `${problem}. ${remedy}`, {cause});
    this.problem = problem;
  }
}
