import type { Course } from "../course.js";
import { outsideNotices, schemeOf } from "../grades/scheme/scheme.js";
import type { Dealer } from "../papers/dealer.js";
import { listStudents, type Enrolment } from "../people/roster.js";
import type { QuestionOutline } from "../questions/outline.js";
import { timeText } from "../times.js";
import { listAssignments, pinsOf, type Assignment, type Kind, type Pin } from "./assignment.js";
import { sectionNotices } from "./sections.js";
import { differsIn, type Setup } from "./setup.js";
import { checkWorth } from "./worth-checks.js";

/** An assignment that is about to be published, over `before` if that is stored. */
interface Publishing {
  readonly setup: Setup;
  readonly before?: Assignment;
  readonly dealer: Dealer;
  readonly timeZone: string;
  readonly now: number;
  /** Those who are enrolled along with it. */
  readonly roster?: readonly Enrolment[];
}

/** What is allowed, but seldom meant. The pages and the commands show the same sentences. */
export async function warningsOf(course: Course, publishing: Publishing): Promise<string[]> {
  const { setup, dealer, before } = publishing;
  const outline = async (pin: Pin): Promise<QuestionOutline> =>
    (await dealer.versionOf(course, pin)).outline;
  return [
    ...pastDeadline(publishing),
    ...(await sectionWarnings(course, publishing)),
    ...timedOnPaper(publishing),
    ...categoryOfPractice(publishing),
    ...(await checkWorth(course, setup, dealer, before?.stage === "live" ? before : undefined)),
    ...outsideNotices(await schemeOf(course), [setup]),
    ...(await examInPractice(course, publishing, outline)),
  ];
}

function pastDeadline({ before, setup, now, timeZone }: Publishing): string[] {
  const key = setup.rules.due === undefined ? "closes" : "due";
  const time = setup.rules[key] ?? now;
  const isOnline = setup.kind !== "exam" || setup.rules.opens !== undefined;
  const isKnown = before?.stage === "live" && !differsIn(key, before, setup);
  if (time >= now || !isOnline || isKnown) return [];
  return [`The deadline, ${timeText(time, timeZone)}, has already passed.`];
}

async function sectionWarnings(
  course: Course,
  { setup, before, roster = [], now }: Publishing,
): Promise<string[]> {
  if (!setup.rules.sections) return [];
  const known = before?.stage === "live" ? before.rules : undefined;
  return sectionNotices(known, setup, [...(await listStudents(course)), ...roster], now);
}

function timedOnPaper({ setup: { kind, rules } }: Publishing): string[] {
  if (kind !== "exam" || rules.minutes === undefined || rules.opens !== undefined) return [];
  return [
    "This exam has a time limit but no opening time, so it will be on paper only. For students to take it online, set when it opens.",
  ];
}

function categoryOfPractice({ setup: { kind, rules } }: Publishing): string[] {
  if (kind !== "practice" || rules.category === undefined) return [];
  return [`Practice is not graded, so this does not count in the category ${rules.category}.`];
}

const GIVES_AWAY: Partial<Record<Kind, Kind>> = { exam: "practice", practice: "exam" };

/** It warns whichever of the two is published second. An exam whose marks are out is no secret. */
async function examInPractice(
  course: Course,
  { setup, before }: Publishing,
  outline: (pin: Pin) => Promise<QuestionOutline>,
): Promise<string[]> {
  const kind = GIVES_AWAY[setup.kind];
  if (!kind || (setup.kind === "exam" && before?.releasedAt)) return [];
  const others = (await listAssignments(course, ["live", "draft"])).filter(
    (other) => other.kind === kind && other.id !== before?.id,
  );
  const own = await Promise.all(pinsOf(setup.slots).map(outline));
  const warnings: string[] = [];
  for (const other of others.filter((each) => each.kind === "practice" || !each.releasedAt)) {
    const ids = new Set(pinsOf(other.slots).map(({ id }) => id));
    const shared = new Set(own.filter(({ id }) => ids.has(id)).map(({ id }) => id));
    if (shared.size === 0) continue;
    const where = `${other.stage === "draft" ? "the draft of " : ""}the ${kind} “${other.title}”`;
    warnings.push(
      `${[...shared].join(", ")} ${shared.size === 1 ? "is" : "are"} also in ${where}, so students can rehearse an exam question and see its solution.`,
    );
  }
  return warnings;
}
