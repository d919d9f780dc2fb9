import { tidy } from "../../marking/points.js";
import {
  answerTo,
  hasFiles,
  isReadable,
  type StoredMark,
  type Submission,
} from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import {
  allDraws,
  isAnswered,
  type Override,
  type PaperWork,
  type QuestionWork,
} from "../papers/work.js";
import type { PartOutline } from "../questions/outline.js";

// The one place that decides which of a student's answers to a part stands.

/** One answer to one part. */
export interface Answer {
  readonly typed: string;
  readonly mark: StoredMark;
  readonly submission: Submission;
  /** Lateness is judged by this. Null for paper without a time, which is never late. */
  readonly handedInAt: number | null;
  /** When it was given, as well as that is known. It puts answers in order. */
  readonly at: number;
}

/** The share of its points that an answer keeps for being handed in at this time. */
export type Lateness = (handedInAt: number | null) => number;

type Answered = Pick<QuestionWork, "submissions">;

/** What staff last recorded from paper or a sheet. Each such record repeats the parts before it. */
export function staffRecord({ submissions }: Answered): Submission | undefined {
  return submissions.findLast(({ source }) => source !== "online");
}

export function isFromPaper(questions: readonly Answered[]): boolean {
  return questions.some((work) => {
    const record = staffRecord(work);
    return record !== undefined && isAnswered(record);
  });
}

/** What staff entered on the wrong paper, and cleared again, is no sign that the student wrote it. */
export function hasRecord({ questions }: PaperWork): boolean {
  const holdsAny = (work: QuestionWork): boolean => {
    const record = staffRecord(work);
    const standing = work.submissions.filter((each) => each.source === "online" || each === record);
    return work.overrides.size > 0 || standing.some(isAnswered) || hasFiles(work);
  };
  return questions.some((work) => allDraws(work).some(holdsAny));
}

/** Those given online, and the one that staff have on record, in the order of answering. */
export function answersTo(work: Answered, part: string): Answer[] {
  const record = staffRecord(work);
  const answers: Answer[] = [];
  for (const submission of work.submissions) {
    const mark = submission.marks.find(({ id }) => id === part);
    if (!mark || (submission.source !== "online" && submission !== record)) continue;
    const { submittedAt, typedAt, recordedAt } = submission;
    const { handedInAt, at } =
      submission === record
        ? firstRecorded(work, record, part)
        : { handedInAt: submittedAt, at: typedAt ?? submittedAt ?? recordedAt };
    answers.push({
      typed: answerTo(submission.typed, part) ?? "",
      mark,
      submission,
      handedInAt,
      at,
    });
  }
  return answers.length > 1 ? answers.sort((one, other) => one.at - other.at) : answers;
}

/** An answer that later records only repeat keeps its first time. */
function firstRecorded(
  { submissions }: Answered,
  record: Submission,
  part: string,
): Pick<Answer, "handedInAt" | "at"> {
  if (submissions.length === 1 && !record.reading.times)
    return { handedInAt: record.submittedAt, at: record.submittedAt ?? record.recordedAt };
  const text = answerTo(record.typed, part);
  const records = submissions.filter(({ source }) => source !== "online");
  const unchanged = records.slice(
    records.findLastIndex(({ typed }) => answerTo(typed, part) !== text) + 1,
  );
  const known = unchanged.flatMap(
    ({ reading, submittedAt }) =>
      (reading.times && Object.hasOwn(reading.times, part) ? reading.times[part] : submittedAt) ??
      [],
  );
  const handedInAt = known.length > 0 ? Math.min(...known) : null;
  return { handedInAt, at: handedInAt ?? (unchanged[0] ?? record).recordedAt };
}

export function latestOnline(work: Answered, part: string): Answer | undefined {
  return answersTo(work, part).findLast(isOnline);
}

export function recordedAnswer(work: Answered, part: string): Answer | undefined {
  return answersTo(work, part).find((answer) => !isOnline(answer));
}

/** The last that could be read. */
export function finalAnswer(work: Answered, part: string): Answer | undefined {
  return withFinalLast(answersTo(work, part).filter(counts)).at(-1);
}

/**
 * Between paper and online, an answer that was sent again keeps its first time. One that staff
 * chose dates from the later of the two.
 */
function withFinalLast(readable: Answer[]): Answer[] {
  const paper = readable.find((answer) => !isOnline(answer));
  const repeats = paper ? repeatsAtEnd(readable.filter(isOnline)) : [];
  const chosen = repeats.findLast(({ submission }) => submission.reading.chosen);
  const [first, online] = [repeats[0], repeats.at(-1)];
  if (!paper || !first || !online) return readable;
  const isOnlineLater = chosen
    ? chosen.at >= paper.at
    : readable.indexOf(first) > readable.indexOf(paper);
  const final = isOnlineLater ? online : paper;
  return [...readable.filter((answer) => answer !== final), final];
}

/** The last answer, and those just before it that say the same. */
function repeatsAtEnd(answers: Answer[]): Answer[] {
  const last = answers.at(-1);
  return last ? answers.slice(answers.findLastIndex((each) => !isSame(each, last)) + 1) : [];
}

/** The best on homework, and the final one on an exam or in a written part. */
export function standingAnswer(
  assignment: Assignment,
  work: Answered,
  part: PartOutline,
  lateness: Lateness,
): Answer | undefined {
  const all = assignment.earlierRules ? asInVersion01(work, part.id) : answersTo(work, part.id);
  if (all.length === 1 && work.submissions.length === 1) return all[0];
  const readable = all.filter(counts);
  const last = readable.at(-1);
  if (!last) return all.findLast(({ typed }) => typed.trim()) ?? all.at(-1);
  if (assignment.kind !== "exam" && part.type !== "written") {
    return readable.reduce((best, next) =>
      worth(next, lateness) >= worth(best, lateness) ? next : best,
    );
  }
  if (assignment.earlierRules) return last;

  // Sending an answer again does not make it later.
  const ordered = withFinalLast(readable);
  const final = ordered.at(-1) ?? last;
  const { handedInAt } = repeatsAtEnd(ordered).reduce((best, next) =>
    lateness(next.handedInAt) > lateness(best.handedInAt) ? next : best,
  );
  const joint = work.submissions.at(-1)?.jointMarks?.find(({ id }) => id === part.id);
  return { ...final, handedInAt, mark: joint ?? final.mark };
}

function worth({ mark, handedInAt }: Answer, lateness: Lateness): number {
  return tidy(mark.points * lateness(handedInAt));
}

/**
 * Whether the student's answer counts in place of points set by hand. Credit for one attempt does
 * not cap a better one that follows, but a deduction stands whatever follows.
 */
export function betters(answer: Answer, lateness: Lateness, override: Override): boolean {
  const isLater = isOnline(answer) && answer.submission.recordedAt > override.at;
  return isLater && !override.isFinal && worth(answer, lateness) > override.points;
}

/** Version 0.1 went by the order of recording, and gave a whole record one time. */
function asInVersion01(work: Answered, part: string): Answer[] {
  const place = ({ submission }: Answer): number => work.submissions.indexOf(submission);
  return answersTo(work, part)
    .sort((one, other) => place(one) - place(other))
    .map((answer) => ({ ...answer, handedInAt: answer.submission.submittedAt }));
}

export interface Rivals {
  readonly online: Answer;
  readonly paper: Answer;
  /** Staff have chosen between the two since either last changed. */
  readonly isSettled: boolean;
}

/** An exam's answers from paper and online, where they differ. */
export function rivalsIn({ kind }: Assignment, work: Answered, part: string): Rivals | undefined {
  const readable = kind === "exam" ? answersTo(work, part).filter(counts) : [];
  const [online, paper] = [readable.findLast(isOnline), readable.find((each) => !isOnline(each))];
  if (!online || !paper || isSame(online, paper)) return undefined;
  const before = work.submissions.slice(0, work.submissions.indexOf(online.submission));
  const seen = recordedAnswer({ submissions: before }, part);
  return {
    online,
    paper,
    isSettled:
      online.submission.reading.chosen === true &&
      online.at >= paper.at &&
      seen !== undefined &&
      isSame(seen, paper),
  };
}

/** `1.2 kW` and `1200 W` are one answer. */
export function meaningOf({ typed, mark }: Pick<Answer, "typed" | "mark">): string {
  return mark.value === undefined ? mark.readAs || typed.trim() : mark.value.toPrecision(12);
}

function isSame(one: Answer, other: Answer): boolean {
  return meaningOf(one) === meaningOf(other);
}

function counts({ mark }: Answer): boolean {
  return isReadable(mark) || mark.kept === true;
}

export function isOnline({ submission }: Answer): boolean {
  return submission.source === "online";
}
