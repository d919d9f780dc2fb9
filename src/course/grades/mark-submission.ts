import { markAnswers } from "../../marking/mark.js";
import type { Mark } from "../../marking/marks.js";
import {
  answerTo,
  isReadable,
  readingOf,
  type Answers,
  type HowToRead,
  type StoredMark,
  type Submission,
  type Unmarked,
} from "../answering/submission.js";
import type { Assignment, Rules } from "../assignments/assignment.js";
import type { QuestionWork } from "../papers/work.js";
import { withoutCopies } from "./copied.js";
import { finalAnswer, meaningOf } from "./standing.js";

// The one way from typed text to stored marks: online, from a sheet, and in a regrade.

type Markable = Pick<
  QuestionWork,
  "variantId" | "question" | "variant" | "submissions" | "parts" | "earlier"
>;

/** Given a new mark, returns the one to store. A regrade keeps points with it. */
export type Adjustment = (mark: Mark) => StoredMark;

const UNMARKED = "This cannot be marked until your instructor has corrected the question.";
const HELD = "A person will check how this was copied into the sheet of answers.";

/** Marks what is added to the work. In an exam, all final answers are then marked together. */
export function markSubmission(
  assignment: Assignment,
  work: Markable,
  sent: Unmarked,
  adjust: Adjustment = (mark) => mark,
  adjustJoint?: Adjustment,
): Submission {
  const marks = ownMarks(assignment.rules, work, sent).map(adjust);
  // Written out, as adding to a spread object is slow and a large class has many of these.
  const submission = {
    id: sent.id,
    source: sent.source,
    typed: sent.typed,
    reading: sent.reading,
    submittedAt: sent.submittedAt,
    recordedAt: sent.recordedAt,
    author: sent.author,
    idempotencyKey: sent.idempotencyKey,
    typedAt: sent.typedAt,
    draft: sent.draft,
    variantId: work.variantId,
    marks,
    jointMarks: null,
  };
  const isAlone = assignment.kind !== "exam" || work.submissions.length === 0;
  if (isAlone || assignment.earlierRules) return submission;
  return { ...submission, jointMarks: jointMarks(assignment, work, submission, adjustJoint) };
}

function ownMarks(rules: Rules, work: Markable, { source, typed, reading }: Unmarked): Mark[] {
  const sent = reading.corrected ? { ...typed, ...reading.corrected } : typed;
  const markWith = (answers: Answers): Mark[] =>
    marksOf(rules, work, answers, reading).filter(({ id }) => Object.hasOwn(sent, id));
  if (source !== "online") return markWith(sent).map((mark) => heldIfWrong(mark, reading));

  const earlier = latestReadable(work.submissions);
  const marks = markWith({ ...earlier, ...sent });
  const garbled = marks.filter((mark) => !isReadable(mark) && Object.hasOwn(earlier, mark.id));
  if (garbled.length === 0) return marks;
  // If one part cannot be read, the later parts carry from its last readable answer.
  const readable = marks.filter(isReadable).map(({ id }) => [id, sent[id] ?? ""] as const);
  const carried = markWith({ ...earlier, ...Object.fromEntries(readable) });
  return marks.map((mark, index) => (isReadable(mark) ? (carried[index] ?? mark) : mark));
}

/** The student is not told how the column is off, which would give the key away. */
function heldIfWrong(mark: Mark, { held, corrected }: HowToRead): Mark {
  const isHeld =
    mark.verdict === "wrong" && answerTo(held, mark.id) && !answerTo(corrected, mark.id);
  return isHeld ? { ...mark, verdict: "unreadable", points: 0, feedback: HELD, readAs: "" } : mark;
}

/** So that the order in which an exam's answers arrived makes no difference to what is carried. */
function jointMarks(
  assignment: Assignment,
  before: Markable,
  added: Submission,
  adjust: Adjustment | undefined,
): StoredMark[] | null {
  if (!before.question) {
    const untouched = before.submissions
      .at(-1)
      ?.jointMarks?.filter(({ id }) => !Object.hasOwn(added.typed, id));
    return untouched ?? null;
  }
  const work = { ...before, submissions: [...before.submissions, added] };
  const finals = Object.keys(work.variant.keys).flatMap((part) => finalAnswer(work, part) ?? []);
  if (finals.every(({ mark }) => mark.verdict === "correct")) return null;

  const readings = finals.map(({ submission, mark }) => readingOf(submission, mark.id));
  const joined = <Key extends "decimalMarks" | "bareUnits" | "corrected">(
    key: Key,
  ): HowToRead[Key] =>
    Object.fromEntries(
      readings.flatMap((reading) => Object.entries(reading[key] ?? {})),
    ) as HowToRead[Key];
  const typed = {
    ...Object.fromEntries(finals.map(({ mark, typed }) => [mark.id, typed])),
    ...joined("corrected"),
  };
  const marks = marksOf(assignment.rules, work, typed, {
    decimalMarks: joined("decimalMarks"),
    bareUnits: joined("bareUnits"),
  });
  return finals.map((answer) => {
    const mark = marks.find(({ id }) => id === answer.mark.id) ?? answer.mark;
    if (adjust) return adjust(mark);
    const old = before.submissions.at(-1)?.jointMarks?.find(({ id }) => id === mark.id);
    const previous = finalAnswer(before, mark.id);
    const isUnchanged = previous && meaningOf(previous) === meaningOf(answer);
    const held = isUnchanged ? (old ?? previous.mark) : answer.mark;
    if (!held.kept) return mark;
    // Carrying may earn the kept points for a while, and they are still kept when that ends.
    return mark.points === held.points ? { ...mark, kept: true } : keepingPoints(mark, held);
  });
}

function marksOf(
  rules: Rules,
  work: Markable,
  answers: Answers,
  reading: HowToRead,
): readonly Mark[] {
  if (work.question) {
    const { parts } = markAnswers(work.question, work.variant, answers, {
      carriedCredit: rules.carriedCredit,
      decimalMark: reading.decimalMark,
      decimalMarks: reading.decimalMarks,
      requireUnit: reading.requireUnit,
      bareUnits: reading.bareUnits,
    });
    return withoutCopies(work, parts);
  }
  return Object.entries(answers).map(([id, text]) => ({
    id,
    points: 0,
    readAs: "",
    ...(text.trim()
      ? { verdict: "pending", feedback: UNMARKED }
      : { verdict: "blank", feedback: "No answer." }),
  }));
}

function latestReadable(submissions: readonly Submission[]): Answers {
  const online = submissions.filter(({ source }) => source === "online");
  return Object.fromEntries(
    online.flatMap(({ typed, reading, marks }) =>
      marks
        .filter(isReadable)
        .map(({ id }) => [id, answerTo(reading.corrected, id) ?? typed[id] ?? ""]),
    ),
  );
}

/** The new mark, with the old one's points where those are more. */
export function keepingPoints(mark: Mark, old: Mark): StoredMark {
  if (mark.points >= old.points) return mark;
  const feedback = `${mark.feedback} You keep the points given before the question was corrected.`;
  return { ...mark, points: old.points, feedback: feedback.trim(), kept: true };
}
