import { WRITTEN_MARKED } from "../../src/course/answering/part-view.js";
import type { MarkedItem } from "../../src/course/grades/rubric.js";
import type { ReviewedAnswer } from "../../src/course/hand-ins/review/answer-groups.js";
import { isFromSheet } from "../../src/course/hand-ins/sheets/written-points.js";
import {
  writtenAnswers,
  writtenPart,
  type WrittenPart,
} from "../../src/course/hand-ins/written/written-parts.js";
import { writtenWork, type WrittenWork } from "../../src/course/hand-ins/written/written-work.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { changePolicy } from "../http/headers.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import type { VisitBy } from "../route.js";

/** The number keys, in the order of the keyboard. */
const KEYS = "1234567890";

export interface NamedPart extends NamedAssignment {
  readonly written: WrittenPart;
  /** The address of the part's own page. */
  readonly here: string;
}

export interface Progress {
  readonly marked: number;
  readonly waiting: number;
  readonly total: number;
}

/** One picture or file of a student's working, wherever it came from. */
interface WorkingItem {
  readonly address: string;
  readonly name: string;
  readonly isPicture: boolean;
  readonly handedInAt?: number;
  readonly isForOtherNumbers?: boolean;
}

interface AnswerPage extends NamedPart, Omit<WrittenWork, "working"> {
  readonly answer: ReviewedAnswer;
  readonly working: readonly WorkingItem[];
  readonly items: readonly (MarkedItem & { key?: string })[];
  readonly typedPoints: string;
  readonly typedComment: string;
  readonly latePercent: number;
  readonly progress: Progress;
  readonly back?: string;
  readonly skip: string;
}

/** The written part that the address names as `:group`. */
export async function namedPart(visit: VisitBy<"staff">): Promise<NamedPart> {
  const { assignment, path } = await namedAssignment(visit);
  const written = await writtenPart(visit.course, assignment, visit.param("group"));
  return { assignment, path, written, here: `${path}/written/${written.id}` };
}

export function progressOf(answers: readonly ReviewedAnswer[]): Progress {
  const waiting = answers.filter(({ waits }) => waits).length;
  const marked = answers.filter(({ waits, override }) => override && !waits).length;
  return { marked, waiting, total: marked + waiting };
}

/** `from` is the student whom Back leads to. */
export function answerPath(here: string, { student }: ReviewedAnswer, from?: string): string {
  const query = new URLSearchParams({ student: student.studentId, ...(from && { from }) });
  return `${here}?${query.toString()}`;
}

/** The next that waits, going round to the start. Once none does, the next in the list. */
export function nextAnswer(
  answers: readonly ReviewedAnswer[],
  studentId: string,
  isLookingAgain: boolean,
): ReviewedAnswer | undefined {
  const at = answers.findIndex(({ student }) => student.studentId === studentId);
  const others = [...answers.slice(at + 1), ...answers.slice(0, Math.max(at, 0))];
  return others.find(({ waits }) => waits) ?? (isLookingAgain ? answers[at + 1] : undefined);
}

/** One student's answer, with all that is needed to mark it. A refused form keeps what was typed. */
export async function answerPage(visit: VisitBy<"staff">): Promise<void> {
  const { course } = visit;
  const named = await namedPart(visit);
  const { assignment, written, here } = named;
  const answers = await writtenAnswers(course, assignment, [written]);
  const placeOf = (id: string): number => answers.findIndex((one) => one.student.studentId === id);
  const at = placeOf(visit.query("student"));
  const answer = answers[at];
  if (!answer) throw new NotFoundError("That student has handed in nothing to mark for this part.");

  const work = await writtenWork(course, assignment, answer);
  const back = answers[placeOf(visit.query("from"))] ?? answers[at - 1];
  const skip = nextAnswer(answers, answer.student.studentId, true);
  const { ticked, points, comment } = visit.problem ? typedMark(visit, answer) : storedMark(answer);
  changePolicy(visit.res, { "frame-src": "'self'" });
  visit.page("hand-ins/written-answer", {
    ...{ ...named, ...work, answer, typedPoints: points, typedComment: comment },
    working: work.working.map((file) => ({
      ...file,
      address: coursePath(course, "files", file.id),
      isPicture: file.type.startsWith("image/"),
    })),
    items: answer.rubric.map((item, index) => ({
      ...item,
      got: ticked.includes(item.id),
      key: KEYS[index],
    })),
    latePercent: (1 - answer.lateFactor) * 100,
    progress: progressOf(answers),
    back: back && answerPath(here, back),
    skip: skip ? answerPath(here, skip, answer.student.studentId) : here,
  } satisfies AnswerPage);
}

/** What stands in the form for one answer. */
interface MarkForm {
  readonly ticked: readonly string[];
  readonly points: string;
  readonly comment: string;
}

export function typedMark(
  visit: VisitBy<"staff">,
  { student }: { student: { id: number } },
): MarkForm {
  return {
    ticked: visit.fields(`item.${student.id}`),
    points: visit.field(`points.${student.id}`).trim(),
    comment: visit.field(`comment.${student.id}`).trim(),
  };
}

function storedMark({ override, rubric, points }: ReviewedAnswer): MarkForm {
  const isPlain = override && !(override.ticks && rubric.length > 0);
  const isRoutine = override?.reason === WRITTEN_MARKED || isFromSheet(override);
  return {
    ticked: rubric.filter(({ got }) => got).map(({ id }) => id),
    points: isPlain ? String(points) : "",
    comment: isRoutine ? "" : (override?.reason ?? ""),
  };
}
