import { STATUS_CODES } from "node:http";
import { ZodError } from "zod";
import { isDatabaseFailure } from "../../src/course/course.js";
import { InputError } from "../../src/errors/input-error.js";
import { Refusal } from "../../src/errors/refusals.js";

/** What went wrong, in the terms of RFC 9457. */
export interface Problem {
  readonly status: number;
  readonly title: string;
  readonly detail: string;
  /** For programs: "not-allowed", "closed" and the like. */
  readonly code: string;
  /** The detail points into a file, and its columns must line up. */
  readonly preformatted?: boolean;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return problem(error.status, codeOf(error), error.message);
  if (error instanceof InputError) {
    const detail = error.place ? error.message : sentences(error.problem, error.remedy);
    return { ...problem(400, "bad-input", detail), ...(error.place && { preformatted: true }) };
  }
  if (error instanceof ZodError) {
    const issues = error.issues.map(
      ({ path, message }) => `${path.join(".") || "body"}: ${message}`,
    );
    return problem(400, "bad-input", issues.slice(0, 5).join("; "));
  }
  if (isDatabaseFailure(error)) {
    return problem(503, "unavailable", "The server cannot use its database. Try again shortly.");
  }
  const { status } = Object(error) as { status?: unknown };
  return typeof status === "number" && status >= 400 && status < 500
    ? problem(status, "bad-input", "The request cannot be understood.")
    : problem(500, "fault", "Something went wrong on the server. Try again shortly.");
}

function problem(status: number, code: string, detail: string): Problem {
  return { status, title: STATUS_CODES[status] ?? "Error", detail, code };
}

/** NotAllowedError is "not-allowed". */
function codeOf({ name }: Refusal): string {
  return (
    name
      .replace(/Error$/, "")
      .replace(/\B[A-Z]/g, "-$&")
      .toLowerCase() || "refused"
  );
}

/** A message for the terminal starts in lower case and has no full stop. */
function sentences(problem: string, remedy: string): string {
  const capitalised = problem.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
  return `${capitalised.replace(/(?<![.?!])$/, ".")} ${remedy}`.trim();
}
