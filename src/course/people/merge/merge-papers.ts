import { isDeepStrictEqual } from "node:util";
import { ConflictError } from "../../../errors/refusals.js";
import { upsertAccommodation } from "../../../store/assignments.js";
import { selectDelayedAnswers } from "../../../store/delayed-answers.js";
import { hasRetiredVariants, moveVariants } from "../../../store/merging.js";
import { updatePaper } from "../../../store/papers.js";
import { describeTerms } from "../../assignments/accommodate.js";
import type { Assignment } from "../../assignments/assignment.js";
import { stateOf } from "../../assignments/schedule.js";
import { counted } from "../../counted.js";
import type { Course } from "../../course.js";
import { total } from "../../grades/total.js";
import { waitingParts } from "../../hand-ins/review/waiting.js";
import { Dealer } from "../../papers/dealer.js";
import { describeRenewal, renew } from "../../papers/renewal.js";
import { VariantWrites } from "../../papers/variant-writes.js";
import { allDraws, hasWork, standingOf, storedTerms, type PaperWork } from "../../papers/work.js";
import { secondLooks } from "../../second-looks/requests.js";
import type { Student } from "../roster.js";
import { joinedQuestions, joinedTerms, pointsToAdd, unmatched } from "./joined-work.js";

/** What becomes of two records' papers for one assignment. Nothing is saved yet. */
export interface PaperMerge {
  readonly assignment: Assignment;
  /** The papers of the record that goes and of the one that stays, where they have one. */
  readonly from?: PaperWork;
  readonly into?: PaperWork;
  /** The paper that is kept, as it will be. */
  readonly after: PaperWork;
  readonly setAside?: PaperWork;
  /** The variants of the paper that is set aside move to the kept one. */
  readonly isJoined: boolean;
  readonly writes: VariantWrites;
  readonly notices: readonly string[];
}

/** `student` is the merged student. Undefined where neither record has a paper. */
export async function planPaperMerge(
  course: Course,
  assignment: Assignment,
  { from, into }: Pick<PaperMerge, "from" | "into">,
  student: Student,
  now: number,
): Promise<PaperMerge | undefined> {
  const [first, second] = await Promise.all(
    [into, from].map(async (work) => ({ work, use: await useOf(course, assignment, work) })),
  ).then((both) => both.sort((one, other) => other.use - one.use));
  const [kept, other] = [first?.work, second?.work];
  if (!kept) return undefined;
  const writes = new VariantWrites(kept.paper.id);
  const plan = { assignment, from, into, writes };
  const terms = { dealer: new Dealer(course, assignment.slug), now };
  if (!other) {
    // The merged student's section or extra time may reopen it.
    const accommodation = { ...kept.accommodation, ...standingOf(student) };
    const { work, renewal } = renew(assignment, { ...kept, student, accommodation }, writes, terms);
    const notices = renewal ? [describeRenewal(renewal)] : [];
    return { ...plan, after: work, isJoined: false, notices };
  }
  refuseRunningClock(assignment, other, now);

  const isJoined = (second?.use ?? 0) > USE.none;
  // A student who has sat it under either id has had their time.
  const { startedAt, finishedAt } =
    kept.paper.startedAt === null && other.paper.startedAt !== null ? other.paper : kept.paper;
  const joined: PaperWork = {
    student,
    paper: { ...kept.paper, startedAt, finishedAt },
    accommodation: {
      ...joinedTerms(kept.accommodation, other.accommodation),
      ...standingOf(student),
    },
    questions: isJoined ? joinedQuestions(kept, other, writes, now) : kept.questions,
    strays: [
      ...(kept.strays ?? []),
      ...(isJoined ? [...(other.strays ?? []), ...unmatched(other, kept)] : []),
    ],
  };
  const addedPoints = pointsToAdd(assignment, joined, kept, other) || null;
  const { work: after, renewal } = renew(
    assignment,
    { ...joined, paper: { ...joined.paper, addedPoints } },
    writes,
    terms,
  );
  const notices = [
    ...noticesOn(assignment, kept, other, after, now),
    ...(renewal ? [describeRenewal(renewal)] : []),
  ];
  return { ...plan, after, setAside: other, isJoined, notices };
}

/** The paper that was used more is kept. */
const USE = { absent: -1, none: 0, seen: 1, started: 2, answered: 3 };

async function useOf(course: Course, { id }: Assignment, work?: PaperWork): Promise<number> {
  if (!work) return USE.absent;
  const { paper, questions } = work;
  const delayed = await selectDelayedAnswers(course.db, id, paper.id);
  if (delayed.length > 0 || questions.some(hasWork)) return USE.answered;
  if ((paper.startedAt ?? paper.finishedAt) !== null) return USE.started;
  const isSeen = questions.flatMap(allDraws).some(({ shownAt }) => shownAt !== null);
  const asked = await secondLooks(course, { assignment: id, student: work.student?.id });
  if (asked.length > 0) return USE.seen;
  return isSeen || (await hasRetiredVariants(course.db, paper.id)) ? USE.seen : USE.none;
}

function refuseRunningClock(assignment: Assignment, work: PaperWork, now: number): void {
  const isTimed = assignment.rules.minutes !== undefined && work.paper.startedAt !== null;
  if (!isTimed || stateOf(assignment, work, now) === "closed") return;
  throw new ConflictError(
    `The clock of ${work.student?.studentId} is running in ${assignment.title}. Merge the records when it has stopped.`,
  );
}

function noticesOn(
  assignment: Assignment,
  kept: PaperWork,
  other: PaperWork,
  after: PaperWork,
  now: number,
): string[] {
  const [keptId, otherId] = [kept, other].map(({ student }) => student?.studentId);
  const hasBoth = other.questions.some(hasWork);
  const strays = unmatched(other, kept).filter(hasWork);
  const waiting = waitingParts(assignment, other);
  const added = total([after.paper.addedPoints ?? 0, -(kept.paper.addedPoints ?? 0)]);
  return [
    hasBoth && "Both have work. In each part, the answer with more points counts.",
    hasBoth &&
      stateOf(assignment, after, now) !== "closed" &&
      `It is not closed, and goes on with the numbers of ${keptId}.`,
    strays.length > 0 &&
      `Only ${otherId} had ${strays.map(({ version }) => `"${version.outline.title}"`).join(" and ")}. The answers stay in the history, and the points count where they beat the question picked instead.`,
    added > 0 && `The total gets ${counted(added, "added point")}, so that none is lost.`,
    waiting > 0 &&
      `${otherId} has ${counted(waiting, "part")} in Review. Decide there first: afterwards Review shows one answer to each part of the kept paper.`,
    !isDeepStrictEqual(storedTerms(kept.accommodation), storedTerms(other.accommodation)) &&
      `The more generous terms hold. ${describeTerms(after.accommodation, assignment.timeZone)}`,
    after.paper.startedAt !== kept.paper.startedAt && `The clock that ${otherId} started counts.`,
  ].filter((notice) => notice !== false);
}

/** Call it in the transaction that holds both papers' locks. */
export async function savePaperMerge(
  { db }: Course,
  { assignment, after, setAside, isJoined, writes }: PaperMerge,
  student: number,
  now: number,
): Promise<void> {
  const { id, startedAt, finishedAt, addedPoints } = after.paper;
  if (setAside) {
    await updatePaper(db, setAside.paper.id, {
      student: null,
      mergedId: setAside.student?.studentId,
      emptiedAt: isJoined ? now : null,
    });
    if (isJoined) await moveVariants(db, setAside.paper.id, id, now);
  }
  await updatePaper(db, id, { student, startedAt, finishedAt, addedPoints });
  await VariantWrites.save(db, [writes]);
  const terms = storedTerms(after.accommodation);
  await upsertAccommodation(db, { ...terms, assignment: assignment.id, student });
}
