import { failedReport } from "../../src/course/questions/check-question.js";
import { InputError } from "../../src/errors/input-error.js";
import { Refusal } from "../../src/errors/refusals.js";
import type { DecimalMark } from "../../src/quantity/print-number.js";
import type { Report } from "../../src/question/check/finding.js";
import type { QuestionSource } from "../../src/question/question.js";
import type { Workers } from "../workers.js";
import type { default as previewQuestion, Preview } from "./preview-question-task.js";
import type checkQuestion from "./check-question-task.js";

const LIMITS = { preview: 15, check: 30 };

/** Tries out an author's question on another thread, for a limited number of seconds. */
export class Trial {
  constructor(
    private readonly workers: Workers,
    private readonly decimalMark?: DecimalMark,
    private readonly limits = LIMITS,
  ) {}

  /** Throws `InputError` for a question that cannot be loaded, or drawn in time. */
  preview(source: QuestionSource, variant = 1): Promise<Preview> {
    const seconds = this.limits.preview;
    const order = { source, variant, decimalMark: this.decimalMark };
    return this.workers
      .run<typeof previewQuestion>("questions/preview-question", order, { seconds })
      .catch(blame(source, `one variant took more than ${seconds} seconds`));
  }

  check(source: QuestionSource): Promise<Report> {
    const seconds = this.limits.check;
    return this.workers
      .run<typeof checkQuestion>("questions/check-question", source, { seconds })
      .catch(blame(source, `the check took more than ${seconds} seconds`))
      .catch((error: unknown) => failedReport(source, error));
  }
}

/** These tasks are refused only for running out of time, so the question's file is named as the cause. */
function blame({ file }: QuestionSource, slowness: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Refusal)) throw error;
    const remedy =
      "Use fewer roots inside roots, or loosen a `require` that throws most draws away.";
    throw new InputError(`${slowness}, and was stopped`, remedy, { file });
  };
}
