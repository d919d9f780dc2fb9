import { InputError } from "../../errors/input-error.js";
import { insertVariants, updateVariant, type NewVariant } from "../../store/variants.js";
import type { Act, Course } from "../course.js";
import type { Dealer } from "../papers/dealer.js";
import {
  eachWork,
  hasWork,
  listPapers,
  type PaperWork,
  type QuestionWork,
} from "../papers/work.js";
import { timeText } from "../times.js";
import type { Assignment, Rules } from "./assignment.js";

const NEW_NAME = "Undo the change, or publish it as a new assignment under another name.";

/**
 * Brings issued papers into line with a changed list of questions. A question that stays keeps its
 * numbers and its answers. Returns what the instructor should know.
 */
export async function rearrange(
  course: Course,
  before: Assignment,
  after: Assignment,
  dealer: Dealer,
  act: Act,
): Promise<string[]> {
  if (!questionsDiffer(before, after)) return [];
  const added: NewVariant[] = [];
  let changed = false;
  for await (const { paper, questions } of everyPaper(course, before)) {
    const picks = dealer.picks(after.slots, paper.drawnFor);
    for (const work of questions) {
      const number = picks.findIndex(({ id }) => id === work.questionId) + 1;
      if (number === work.number) continue;
      refuseToLoseWork(work, number);
      await updateVariant(course.db, work.variantId, number ? { number } : { retiredAt: act.now });
      changed = true;
    }
    for (const [index, pin] of picks.entries()) {
      if (questions.some(({ questionId }) => questionId === pin.id)) continue;
      const drawn = await dealer.draw(course, pin, paper.drawnFor);
      added.push({ ...drawn, paper: paper.id, number: index + 1 });
    }
  }
  await insertVariants(course.db, added);
  const notice = "The list of questions has changed: papers printed before now are out of date.";
  return changed || added.length > 0 ? [notice] : [];
}

/** The kind decides which answer counts, and whether students see their verdicts. */
export async function refuseNewKind(course: Course, before: Assignment): Promise<void> {
  for await (const { questions } of everyPaper(course, before)) {
    if (!questions.some(hasWork)) continue;
    throw new InputError(`${before.slug} has answers, so its kind stays ${before.kind}`, NEW_NAME);
  }
}

/** For the audit log. Empty where nothing has changed. */
export function describeChanges(before: Assignment, after: Assignment): string {
  const names = Object.keys({ ...before.rules, ...after.rules }) as (keyof Rules)[];
  const pairs: [name: string, old: string, now: string][] = [
    ["title", before.title, after.title],
    ["kind", before.kind, after.kind],
    ...names.map((name): [string, string, string] => [
      name,
      ruleText(before, name),
      ruleText(after, name),
    ]),
  ];
  const changes = pairs
    .filter(([, old, now]) => old !== now)
    .map(([name, old, now]) => `Changed ${name} from ${old} to ${now}.`);
  if (questionsDiffer(before, after)) changes.push("Changed the list of questions.");
  return changes.join(" ");
}

function ruleText({ rules, timeZone }: Assignment, name: keyof Rules): string {
  const value = rules[name];
  if (value === undefined) return "none";
  const isTime = name === "opens" || name === "due" || name === "closes";
  return isTime ? timeText(Number(value), timeZone) : JSON.stringify(value);
}

function questionsDiffer(before: Assignment, after: Assignment): boolean {
  return JSON.stringify(before.slots) !== JSON.stringify(after.slots);
}

async function* everyPaper(course: Course, assignment: Assignment): AsyncGenerator<PaperWork> {
  const filter = { spares: true, dropped: true, lock: true };
  yield* eachWork(course, await listPapers(course, assignment, filter));
}

function refuseToLoseWork(work: QuestionWork, newNumber: number): void {
  const name = `question ${work.number} (${work.questionId})`;
  if (newNumber === 0 && hasWork(work)) {
    throw new InputError(`${name} has answers, so it cannot be taken off the paper`, NEW_NAME);
  }
  // A sheet names a question by its number, so the next import would go to the wrong one.
  if (work.submissions.some(({ source }) => source !== "online") && hasWork(work)) {
    throw new InputError(`${name} has answers from paper, so its number cannot change`, NEW_NAME);
  }
}
