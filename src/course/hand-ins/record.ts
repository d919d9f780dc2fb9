import {
  answerTo,
  type Answers,
  type HowToRead,
  type Submission,
} from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Act } from "../course.js";
import { keepingPoints, markSubmission } from "../grades/mark-submission.js";
import { recordedAnswer, staffRecord } from "../grades/standing.js";
import type { QuestionWork } from "../papers/work.js";

/** A student's answers to one question, as a member of staff hands them in. */
export interface Recording extends Omit<HowToRead, "requireUnit" | "decimalMarks" | "chosen"> {
  readonly source: "sheet" | "paper";
  readonly typed: Answers;
  readonly submittedAt?: number | null;
}

/**
 * Marks what staff record, on top of what they recorded before: a part that is left out keeps its
 * text and how it was read, and a corrected reading holds until the part's text changes. An answer
 * that is held stays so until its text or its unit changes. Returns undefined if nothing differs.
 */
export function recorded(
  assignment: Assignment,
  work: QuestionWork,
  recording: Recording,
  act: Act,
): Submission | undefined {
  const last = staffRecord(work);
  const typed = last ? { ...last.typed, ...recording.typed } : recording.typed;
  const unchanged = (part: string): boolean => answerTo(last?.typed, part) === typed[part];
  const leftOut = (part: string): boolean => !Object.hasOwn(recording.typed, part);
  const isDated = typeof recording.submittedAt === "number";
  const submittedAt = recording.submittedAt ?? last?.submittedAt ?? null;
  // A record's time is only that of the parts that came with it. A correction that brings no time
  // keeps that of the answer which it corrects.
  const timeBefore = (part: string): number | null => {
    const before = leftOut(part) ? undefined : recordedAnswer(work, part);
    return before?.typed ? before.handedInAt : null;
  };
  const undated = (submittedAt === null ? [] : Object.keys(typed))
    .filter((part) => !isDated || leftOut(part))
    .map((part) => [part, timeBefore(part)] as const);
  // A corrected reading was written in the unit of its time, whatever a heading says later.
  const keepsUnit = (part: string): boolean =>
    leftOut(part) ||
    (unchanged(part) && (answerTo(last?.reading.corrected, part) ?? typed[part]) !== typed[part]);
  const newUnits = Object.entries(recording.bareUnits ?? {}).filter(([part]) => !keepsUnit(part));
  const bareUnits = merged(last?.reading.bareUnits, keepsUnit, Object.fromEntries(newUnits));
  const isReadAlike = (part: string): boolean =>
    unchanged(part) && answerTo(bareUnits, part) === answerTo(last?.reading.bareUnits, part);
  const reading: HowToRead = {
    decimalMark: recording.decimalMark,
    decimalMarks: last && earlierDecimalMarks(last, leftOut, recording.decimalMark),
    requireUnit: assignment.rules.requireUnits,
    times:
      undated.length > 0 ? { ...Object.fromEntries(undated), ...recording.times } : recording.times,
    bareUnits,
    held: merged(last?.reading.held, isReadAlike, recording.held),
    corrected: merged(last?.reading.corrected, unchanged, recording.corrected),
  };
  const sent = {
    idempotencyKey: null,
    typedAt: null,
    draft: 0,
    source: recording.source,
    typed,
    reading,
    submittedAt,
    recordedAt: act.now,
    author: act.author,
  };
  const submission = markSubmission(assignment, work, sent, (mark) => {
    const old = last?.marks.find(({ id }) => id === mark.id);
    return old?.kept && unchanged(mark.id) ? keepingPoints(mark, old) : mark;
  });
  if (!last || substance(last) !== substance(submission)) return submission;
  const after = { submissions: [...work.submissions, submission] };
  const isRedated = (part: string): boolean =>
    recordedAnswer(work, part)?.handedInAt !== recordedAnswer(after, part)?.handedInAt;
  return Object.keys(typed).some(isRedated) ? submission : undefined;
}

function earlierDecimalMarks(
  { typed, reading }: Submission,
  leftOut: (part: string) => boolean,
  present: HowToRead["decimalMark"],
): HowToRead["decimalMarks"] {
  const own = new Map(Object.entries(reading.decimalMarks ?? {}));
  const others = Object.keys(typed)
    .filter(leftOut)
    .map((part) => [part, (own.has(part) ? own.get(part) : reading.decimalMark) ?? null] as const)
    .filter(([, mark]) => mark !== (present ?? null));
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

function merged(
  old: Answers | undefined,
  holds: (part: string) => boolean,
  given: Answers | undefined,
): Answers | undefined {
  if (!old && !given) return undefined;
  const kept = Object.entries(old ?? {}).filter(([part]) => holds(part));
  const all = [...kept, ...Object.entries(given ?? {})];
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}

/** A new decimal mark or header is a difference only where it changes how an answer is read. */
function substance({ typed, reading, marks, submittedAt }: Submission): string {
  const readings = marks.map(({ id, readAs, value }) => [id, readAs || value]);
  return JSON.stringify([typed, reading.corrected, readings, submittedAt]);
}
