import type { Span } from "./syntax.js";

/** A formula cannot be read, or makes no sense. Whoever holds its file turns the span into a line. */
export class FormulaError extends Error {
  override name = "FormulaError";

  constructor(
    problem: string,
    readonly remedy: string,
    readonly span: Span,
  ) {
    super(problem);
  }
}

/** A formula uses a name that is not in its scope. */
export class UnknownNameError extends FormulaError {
  constructor(
    readonly unknown: string,
    remedy: string,
    span: Span,
  ) {
    super(`unknown name \`${unknown}\``, remedy, span);
  }
}
