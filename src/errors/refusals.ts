/** A request that is well formed but cannot be granted. The message is for the person who asked. */
export abstract class Refusal extends Error {
  /** The HTTP status that says the same. */
  abstract readonly status: number;
  readonly expose = true;
}

/** Also for what exists but must not be known to, such as an exam before it opens. */
export class NotFoundError extends Refusal {
  override name = "NotFoundError";
  readonly status = 404;
}

/** Not at this time: after the deadline, before the clock is started, or before release. */
export class ClosedError extends Refusal {
  override name = "ClosedError";
  readonly status = 403;
}

/** No attempt is left, or things have changed since the person last looked. */
export class ConflictError extends Refusal {
  override name = "ConflictError";
  readonly status = 409;
}
