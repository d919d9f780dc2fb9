import type { Mark } from "../../../marking/marks.js";
import { answerTo } from "../../answering/submission.js";
import type { PartScore } from "../../grades/score.js";
import type { PartOutline } from "../../questions/outline.js";
import type { Doubt } from "./waiting.js";

const MONTH = "(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
const DATE = new RegExp(
  String.raw`^(\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\2\d{2,4}|\d\d?[.-] ?${MONTH}|${MONTH}[ -]\d\d?)\b`,
  "i",
);
export type AnswerSource = "online" | "paper";

/** Why the marker did not simply give full points. */
export interface AnswerFault {
  /** A `mistake` is a wrong answer with a diagnosis. */
  readonly kind: Doubt["kind"] | "mistake" | "unexplained";
  /** Equal for all who are to be treated alike. */
  readonly likeness: string;
  readonly cause: string;
  readonly typed: string;
  readonly readAs: string;
  /** Its reading can be corrected: it came from paper or a sheet, or it could not be read. */
  readonly canReread: boolean;
  /** Where paper and online differ: what each says, and which of them counts for now. */
  readonly rivals?: Readonly<Record<AnswerSource, string>> & { readonly counting: AnswerSource };
}

export function faultFor(doubt: Doubt, score: PartScore): AnswerFault {
  const plain = {
    kind: doubt.kind,
    likeness: "",
    typed: score.typed,
    readAs: "",
    canReread: false,
  };
  if (doubt.kind === "written") return { ...plain, cause: "A written answer needs its points." };
  if (doubt.kind === "differing") {
    const { online, paper } = doubt;
    const counting = score.submission === online.submission ? "online" : "paper";
    return {
      ...plain,
      cause: "The answers on paper and online differ. The later one counts until you choose.",
      typed: `${online.typed} (online), ${paper.typed} (on paper)`,
      rivals: { online: online.typed, paper: paper.typed, counting },
    };
  }
  const { typed, mark, submission } = doubt.answer;
  if (doubt.kind === "held") {
    const fault = answerTo(submission.reading.held, mark.id) ?? "";
    const cause = `Much of this column of the sheet is ${fault}. If it is in another unit or out of place, correct the sheet or its heading and load it again. If the key is wrong, regrade. If the answers are, give points.`;
    return { ...plain, typed, cause, likeness: fault, canReread: true };
  }
  if (doubt.kind === "unmarked")
    return {
      ...plain,
      typed,
      cause: "The question no longer loads. Correct it and regrade, or give points.",
    };
  if (doubt.kind === "outdated")
    return {
      ...plain,
      typed,
      cause:
        "This is right for numbers that the student had before. If the paper was printed with those, give points for it and for the question's other parts. If not, give 0.",
    };
  return {
    ...plain,
    typed,
    cause: unreadableCause(typed, mark),
    likeness: JSON.stringify([typed]),
    canReread: true,
  };
}

export function mistakeIn(
  { type }: PartOutline,
  { typed, mark, submission }: PartScore,
): AnswerFault | undefined {
  if (mark?.verdict !== "wrong") return undefined;
  const { diagnosis, feedback, readAs } = mark;
  const answer = {
    typed,
    readAs,
    canReread: submission?.source !== "online" || submission.reading.corrected !== undefined,
  };
  const cause = type === "choice" ? `Chose ${readAs}. ${feedback}` : feedback;
  return diagnosis
    ? { kind: "mistake", likeness: diagnosis, cause, ...answer }
    : { kind: "unexplained", likeness: "", cause: "Other wrong answers", ...answer };
}

export function unreadableCause(typed: string, { feedback }: Mark): string {
  return DATE.test(typed)
    ? "This is a date, which a spreadsheet may have made of a fraction or a decimal."
    : feedback;
}
