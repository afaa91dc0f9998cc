/** A failure that the user can act on. The message names the cause and the remedy. */
export class GroundError extends Error {
  override readonly name = 'GroundError';

  /** Stable across releases, unlike the message. `docs/api.md` lists every code. */
  readonly code: string;

  constructor(code: string, message: string, options?: {cause?: unknown}) {
    super(message, options);
    this.code = code;
  }
}

/** Something that is allowed, but is probably not what the user meant. */
export interface GroundWarning {
  readonly code: string;
  readonly message: string;
}

/**
 * Anything that was thrown, as a `GroundError`.
 * @internal
 */
export function toGroundError(error: unknown): GroundError {
  if (error instanceof GroundError) {
    return error;
  }
  const detail = error instanceof Error ? error.message : String(error);
  return new GroundError('unexpected', `Something unexpected went wrong: ${detail}`, {
    cause: error,
  });
}
