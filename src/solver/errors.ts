/** The inputs describe something that cannot exist, such as a negative radius. */
export class ImpossibleInputError extends Error {
  override name = "ImpossibleInputError";

  /** It has no stack trace, which would cost more than the rest of a search that meets many. */
  constructor(message: string) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function demand(holds: boolean, cause: string): asserts holds {
  if (!holds) throw new ImpossibleInputError(cause);
}
