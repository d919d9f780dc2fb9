import type { Identity } from "../../../exchange/sheets/identity.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Grade } from "../../grades/score.js";
import type { PaperWork } from "../../papers/work.js";
import { faultFor } from "./faults.js";
import { doubtAbout, waits } from "./waiting.js";

/** Something in a sheet that needs a person. */
export interface ReviewItem {
  readonly row?: number;
  /** The student's id, or what a stranger's row has in its place. */
  readonly studentId: string;
  readonly question?: number;
  readonly part?: string;
  readonly typed: string;
  readonly problem: string;
}

/** A part whose points wait for a person. */
interface OpenPart {
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly problem: string;
}

export function openParts(
  assignment: Assignment,
  { questions }: PaperWork,
  grade: Grade,
): OpenPart[] {
  return questions.flatMap((work, index) =>
    work.parts.flatMap((part, at) => {
      const score = grade.questions[index]?.parts[at];
      const isPlain = work.submissions.length === 1 && score?.mark?.verdict === "correct";
      const doubt = isPlain && !score.earlier ? undefined : doubtAbout(assignment, work, part);
      if (!score || !doubt || score.override || !waits(assignment, work, score, doubt)) return [];
      const { kind, typed, cause } = faultFor(doubt, score);
      const problem =
        kind === "written"
          ? `a written part needs its points, from 0 to ${score.max}`
          : `${kind}: ${cause}`;
      // A report can be graded in its turn, so its cell never holds two answers.
      const cell =
        kind === "differing"
          ? { typed: "", problem: `${kind}: ${typed}. ${cause}` }
          : { typed, problem };
      return { question: work.number, part: part.id, ...cell };
    }),
  );
}

export function claimedId({ studentId, login, email, paperCode, lmsId }: Identity): string {
  return studentId ?? login ?? email ?? paperCode ?? lmsId ?? "";
}
