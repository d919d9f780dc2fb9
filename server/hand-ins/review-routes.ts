import type {
  AnswerGroup,
  ReviewedAnswer,
} from "../../src/course/hand-ins/review/answer-groups.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import {
  delayedText,
  settleDelayed,
  type DelayedAnswer,
} from "../../src/course/hand-ins/review/delayed-answers.js";
import type { AnswerFault } from "../../src/course/hand-ins/review/faults.js";
import { claimedId } from "../../src/course/hand-ins/review/review-item.js";
import {
  countWaiting,
  reviewQueue,
  type WaitingRows,
} from "../../src/course/hand-ins/review/review-queue.js";
import { assignRows, setRowsAside } from "../../src/course/hand-ins/sheets/settle-rows.js";
import { byFamilyName } from "../../src/course/people/name-order.js";
import { enrolledStudent, listStudents, type Student } from "../../src/course/people/roster.js";
import type { WaitingLook } from "../../src/course/second-looks/requests.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";

/** Of each kind. The rest come up as these are dealt with. */
const MOST_SHOWN = 50;

interface FirstOf<T> {
  readonly shown: readonly T[];
  readonly count: number;
  readonly more: number;
}

interface ReviewPage extends NamedAssignment {
  readonly delayed: FirstOf<DelayedAnswer & { story: string }>;
  readonly secondLooks: FirstOf<WaitingLook>;
  readonly differing: FirstOf<ReviewedAnswer>;
  readonly unreadable: FirstOf<AnswerGroup & { meant: string }>;
  readonly written: readonly AnswerGroup[];
  readonly unmarked: readonly AnswerGroup[];
  readonly outdated: readonly AnswerGroup[];
  readonly held: readonly AnswerGroup[];
  readonly rows: FirstOf<WaitingRows & { claim: string }>;
  readonly unclaimed: readonly string[];
  readonly missing: FirstOf<Student>;
  readonly students: readonly Student[];
  readonly isClear: boolean;
}

function firstOf<T>(all: readonly T[]): FirstOf<T> {
  const shown = all.slice(0, MOST_SHOWN);
  return { shown, count: all.length, more: all.length - shown.length };
}

async function reviewPage(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const queue = await reviewQueue(visit.course, assignment);
  const { groups, delayed, rows, missing, unclaimed } = queue;
  const answersOf = (kind: AnswerFault["kind"]): ReviewedAnswer[] =>
    groups.flatMap(({ first, answers }) => (first.kind === kind ? answers : []));
  const unreadable = groups
    .filter(({ first }) => first.kind === "unreadable")
    .map((group) => ({
      ...group,
      meant: visit.field("group") === group.id ? visit.field("meant") : "",
    }));
  const claims = rows.map((each) => ({
    ...each,
    claim: [each.identity.name, claimedId(each.identity)].filter(Boolean).join(", "),
  }));
  visit.page("hand-ins/review", {
    ...{ assignment, path, unclaimed },
    unreadable: firstOf(unreadable),
    written: groups.filter(({ first }) => first.kind === "written"),
    delayed: firstOf(
      delayed.map((answer) => ({ ...answer, story: delayedText(answer, assignment.timeZone) })),
    ),
    secondLooks: firstOf(queue.secondLooks),
    differing: firstOf(answersOf("differing")),
    unmarked: groups.filter(({ first }) => first.kind === "unmarked"),
    outdated: groups.filter(({ first }) => first.kind === "outdated"),
    held: groups.filter(({ first }) => first.kind === "held"),
    rows: firstOf(claims),
    missing: firstOf(byFamilyName(missing)),
    students: rows.length > 0 ? byFamilyName(await listStudents(visit.course)) : [],
    isClear: countWaiting(queue) === 0,
  } satisfies ReviewPage);
}

async function readAs(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const meant = visit.field("meant");
  await decide(visit.course, assignment, visit.fields("answer"), { meant }, visit.act);
  visit.redirect(`${path}/review`, `It is now marked as “${meant}”.`);
}

async function choose(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const counts = visit.field("counts") === "paper" ? "paper" : "online";
  await decide(visit.course, assignment, visit.fields("answer"), { counts }, visit.act);
  visit.redirect(`${path}/review`, `The ${counts} answer counts.`);
}

async function decideDelayed(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const accept = visit.field("decision") === "accept";
  await settleDelayed(visit.course, assignment, [Number(visit.field("answer"))], accept, visit.act);
  visit.redirect(
    `${path}/review`,
    accept ? "It now counts, as of when it was typed." : "It is off the list.",
  );
}

async function giveRows(visit: VisitBy<"staff">): Promise<void> {
  const { course, act } = visit;
  const { assignment, path } = await namedAssignment(visit);
  const student = await enrolledStudent(course, visit.field("student"));
  await assignRows(course, assignment, Number(visit.param("rows")), student, act);
  visit.redirect(`${path}/review`, `The answers are marked as those of ${student.name}.`);
}

async function setAside(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  await setRowsAside(visit.course, assignment, Number(visit.param("rows")), visit.act);
  visit.redirect(`${path}/review`, "The row is set aside.");
}

const PATH = "/courses/:course/assignments/:assignment/review";
const retry = reviewPage;

export const routes = [
  get(PATH, "staff", reviewPage),
  post(`${PATH}/reading`, "staff", readAs, { retry }),
  post(`${PATH}/choice`, "staff", choose, { retry }),
  post(`${PATH}/delayed`, "staff", decideDelayed, { retry }),
  post(`${PATH}/rows/:rows/give`, "staff", giveRows, { retry }),
  post(`${PATH}/rows/:rows/set-aside`, "staff", setAside, { retry }),
];
