import { InputError } from "../../../errors/input-error.js";
import { ConflictError, NotFoundError } from "../../../errors/refusals.js";
import { saveSubmissions } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { overridePoints } from "../../grades/overrides.js";
import { loadWork } from "../../papers/load-work.js";
import { readPaperCode } from "../../papers/paper-code.js";
import { workWith, type PaperWork } from "../../papers/work.js";
import { findStudent, refuseFormerId } from "../../people/roster.js";
import { recorded } from "../record.js";
import { readPoints } from "../sheets/written-points.js";
import { entryPaper, type EntryPaper, type EntryPart } from "./entry-paper.js";

export interface Entry {
  readonly code: string;
  readonly question: number;
  readonly part: string;
  /** The student's answer, or the points of a written part. Empty text clears either. */
  readonly typed: string;
  /** The part's version when the TA last saw it. */
  readonly version: string;
}

/** By a paper's code, typed or scanned, or else by the student's id. */
export async function openPaper(
  course: Course,
  assignment: Assignment,
  typed: string,
): Promise<EntryPaper> {
  return entryPaper(course, assignment, await findPaper(course, assignment, typed));
}

/** Records one part, and gives the paper as it now stands, as later parts may carry from it. */
export function enterAnswer(
  outer: Course,
  assignment: Assignment,
  entry: Entry,
  act: Act,
): Promise<EntryPaper> {
  return inTransaction(outer, async (course) => {
    const paper = await findPaper(course, assignment, entry.code, true);
    const work = workWith(paper, entry.question, entry.part);
    const shown = entryPaper(course, assignment, paper);
    const part = shown.parts.find(
      ({ question, part }) => question === entry.question && part === entry.part,
    );
    const typed = entry.typed.trim();
    if (!part || part.entered === typed) return shown;
    if (part.version !== entry.version) {
      throw new ConflictError(
        `Someone else has just entered "${part.entered}" for ${part.label}. Enter yours again to replace theirs.`,
      );
    }

    if (part.type === "written") {
      await enterPoints(
        course,
        assignment,
        paper,
        { ...part, typed, variant: work.variantId },
        act,
      );
    } else {
      const recording = {
        source: "paper",
        typed: { [part.part]: typed },
        decimalMark: course.decimalMark ?? undefined,
      } as const;
      const submission = recorded(assignment, work, recording, act);
      if (submission) await saveSubmissions(course, [submission]);
      // An entry can take the place of an answer given online, or change what one carries from.
      if (part.entered !== "" || work.submissions.some(({ source }) => source === "online")) {
        const summary = part.entered
          ? `${part.label} was changed from "${part.entered}" to "${typed}"`
          : `${part.label} was entered as "${typed}", beside answers given online`;
        await audit(course, act, [
          { action: "entry", summary, assignment: assignment.id, student: paper.student?.id },
        ]);
      }
    }
    return openPaper(course, assignment, shown.code);
  });
}

async function enterPoints(
  course: Course,
  assignment: Assignment,
  { student }: PaperWork,
  { question, part, typed, max, label, variant }: EntryPart & { readonly variant: number },
  act: Act,
): Promise<void> {
  if (!student)
    throw new InputError("this spare paper is nobody's yet", "Tie it to a student first.");
  const points = typed === "" ? null : readPoints(typed, max);
  if (points === undefined)
    throw new InputError(`${label} is a written part`, `Enter its points, from 0 to ${max}.`);
  const reason = act.reason ?? "Marked on paper";
  await overridePoints(
    course,
    assignment,
    [{ student: student.id, question, part, variant, points }],
    {
      ...act,
      reason,
    },
  );
}

async function findPaper(
  course: Course,
  assignment: Assignment,
  typed: string,
  lock = false,
): Promise<PaperWork> {
  const code = readPaperCode(typed);
  const [coded] = code ? await loadWork(course, assignment, { code, lock }) : [];
  if (coded) return coded;
  const student = await findStudent(course, typed.trim());
  if (!student) await refuseFormerId(course, typed.trim());
  const [own] = student ? await loadWork(course, assignment, { student: student.id, lock }) : [];
  if (own) return own;
  throw new NotFoundError(
    code
      ? `No paper of ${assignment.title} has the code ${code}.`
      : `"${typed}" is neither a paper's code nor a student's id. Check each character.`,
  );
}
