import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import { partLabel } from "../../exchange/sheets/responses/part-label.js";
import type { Markdown } from "../../question/template.js";
import { insertSecondLook, updateSecondLooks } from "../../store/second-looks.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import { showsQuestions } from "../answering/showing.js";
import { sit, type Sitting } from "../answering/sitting.js";
import { showsMarks } from "../assignments/schedule.js";
import { worthOf } from "../assignments/worth.js";
import type { Course } from "../course.js";
import { partScore, scoreOf } from "../grades/score.js";
import { lastAnswered, waitingIn } from "../hand-ins/review/waiting.js";
import { wordingOf } from "../papers/wording.js";
import { allDraws, type QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import type { PartOutline } from "../questions/outline.js";
import { messageIn, secondLooks } from "./requests.js";

/** A part on the student's page. The variant names its question, whatever number that has by now. */
export interface PartSeen {
  readonly variant: number;
  readonly part: string;
}

/** What a student is shown while they write their reason. It holds no key. */
export interface PartInDoubt extends PartSeen {
  readonly label: string;
  readonly title: string;
  readonly ask?: Markdown;
  readonly typed: string;
  readonly points?: number;
  readonly max?: number;
}

const NO_MARK = "You can ask for a second look at a part once you can see its mark.";

/** Why a part cannot have a second look. Undefined where it can. It depends on no hidden mark. */
export function barToSecondLook(
  { assignment, work: paper, state }: Sitting,
  work: QuestionWork,
  part: PartOutline,
): string | undefined {
  if (assignment.kind === "practice") return "Practice is not graded, so it has no second looks.";
  if (!showsMarks(assignment, state)) return NO_MARK;
  if (worthOf(assignment, work.questionId).grade)
    return "This question gives everyone the same points, whatever they answered.";
  if (waitingIn(assignment, paper, work).some(({ id }) => id === part.id))
    return "This part already waits to be marked by a person.";
  const { typed, override } = partScore(
    assignment,
    paper.accommodation,
    lastAnswered(work, part.id),
    part,
  );
  // Once it has closed, no answer is a mark too: what was on the paper may have been overlooked.
  return state === "closed" || typed.trim() || override ? undefined : NO_MARK;
}

export function partInDoubt(
  course: Course,
  sitting: Sitting,
  seen: PartSeen,
  now: number,
): PartInDoubt {
  const { assignment, work: paper } = sitting;
  if (!showsQuestions(assignment, paper, now)) throw new ConflictError(NO_MARK);
  const work = paper.questions.find((each) =>
    allDraws(each).some(({ variantId }) => variantId === seen.variant),
  );
  const part = work?.parts.find(({ id }) => id === seen.part);
  if (!work || !part)
    throw new NotFoundError(
      "That part is not on your paper as it is now. Open the assignment again.",
    );
  const bar = barToSecondLook(sitting, work, part);
  if (bar) throw new ConflictError(bar);

  const answered = lastAnswered(work, part.id);
  const { parts } = scoreOf(assignment, paper.accommodation, work);
  const { points, max } = parts.find(({ id }) => id === part.id) ?? {};
  const { statement } = wordingOf(course, answered);
  return {
    ...{ variant: answered.variantId, part: part.id, points, max },
    label: partLabel(work.number, part.id),
    title: statement.title,
    ask: statement.parts.find(({ id }) => id === part.id)?.ask,
    typed: partScore(assignment, paper.accommodation, answered, part).typed,
  };
}

/** A part has one open request at a time. Sending the same one twice is harmless. */
export function askForSecondLook(
  outer: Course,
  student: Student,
  slug: string,
  asked: PartSeen & { readonly reason: string },
  now: number,
): Promise<void> {
  return inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    const sitting = await sit(course, student, slug, now, { lock: true });
    const { variant, part, typed, label } = partInDoubt(course, sitting, asked, now);
    const reason = messageIn(asked.reason, "reason", "Say why you think that the mark is wrong.");
    const filter = { assignment: sitting.assignment.id, student: student.id, open: true };
    const { questionId } =
      sitting.work.questions.flatMap(allDraws).find(({ variantId }) => variantId === variant) ?? {};
    const open = (await secondLooks(course, filter)).find(
      (look) => look.questionId === questionId && look.part === part,
    );
    if (!open) return insertSecondLook(db, { variant, part, typed, reason, askedAt: now });
    if (open.reason === reason) return;
    throw new ConflictError(
      `You have already asked about ${label}. To give another reason, withdraw that request first.`,
    );
  });
}

/** A repeat is harmless. */
export function withdrawSecondLook(
  outer: Course,
  student: Student,
  slug: string,
  id: number,
  now: number,
): Promise<void> {
  return inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    const { assignment } = await sit(course, student, slug, now, { number: 1, lock: true });
    const [look] = await secondLooks(course, {
      id,
      assignment: assignment.id,
      student: student.id,
    });
    if (!look) throw new NotFoundError("You have made no such request.");
    if (look.state === "answered")
      throw new ConflictError("The teaching staff have already replied to this request.");
    if (look.state === "open") await updateSecondLooks(db, [id], { settledAt: now });
  });
}
