import { InputError } from "../../../errors/input-error.js";
import type { QuestionSource } from "../../../question/question.js";
import { sameGivens } from "../../../question/read/givens.js";
import { loadQuestion } from "../../../question/read/load.js";
import { updateAssignment } from "../../../store/assignments.js";
import { lockCourse } from "../../../store/courses.js";
import { updateMarks } from "../../../store/submissions.js";
import { insertVariants, updateVariant } from "../../../store/variants.js";
import { getAssignment, pinsOf, type Assignment } from "../../assignments/assignment.js";
import { withVersions } from "../../assignments/pins.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { Dealer } from "../../papers/dealer.js";
import { eachWork, listPapers, lockPapers, type QuestionWork } from "../../papers/work.js";
import { questionAt, saveVersion, versionHash } from "../../questions/versions.js";
import { describeMove, describePartMove, moveOf, type Move } from "./moves.js";
import { rework, type Correction, type Reworked } from "./rework.js";

export interface RegradeOptions {
  /** No answer loses points. */
  readonly keepPoints?: boolean;
  /** Allows new numbers for a question whose givens were edited. */
  readonly reissue?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Regrade {
  /** The ids of the questions whose text differs from the issued version. */
  readonly edited: readonly string[];
  /** Those of them whose givens differ. */
  readonly needReissue: readonly string[];
  readonly moves: readonly Move[];
}

type Saver = (paper: number, old: QuestionWork, now: Reworked, by: Correction) => Promise<void>;

/**
 * What `applyRegrade` would do. Every question is solved and marked again: those among `sources`
 * at their new text, and the rest as they were issued.
 */
export async function previewRegrade(
  course: Course,
  slug: string,
  sources: readonly QuestionSource[],
  options: RegradeOptions = {},
): Promise<Regrade> {
  const assignment = await getAssignment(course, slug);
  return regrade(course, assignment, await correctionsOf(course, assignment, sources), options);
}

/** Pins the corrected versions and marks the stored answers again, wholly or not at all. */
export function applyRegrade(
  outer: Course,
  slug: string,
  sources: readonly QuestionSource[],
  act: Act,
  options: RegradeOptions = {},
): Promise<Regrade> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const assignment = await getAssignment(course, slug);
    await lockPapers(course, assignment);
    const corrections = await correctionsOf(course, assignment, sources);
    if (!options.reissue) refuseNewGivens(corrections);

    for (const { question } of corrections.values()) await saveVersion(course, question.source);
    const from = [...corrections].map(([id, { hash }]) => ({ id, hash }));
    const slots = withVersions(assignment.slots, [{ pick: from.length, from }]);
    await updateAssignment(course.db, assignment.id, { slots: JSON.stringify(slots) });

    const result = await regrade(course, assignment, corrections, options, saver(course, act));
    if (options.keepPoints && result.needReissue.length > 0) refuseFalls(result.moves);
    await auditRegrade(course, assignment, result, act);
    return result;
  });
}

async function correctionsOf(
  course: Course,
  assignment: Assignment,
  sources: readonly QuestionSource[],
): Promise<Map<string, Correction>> {
  const corrections = new Map<string, Correction>();
  for (const pin of pinsOf(assignment.slots)) {
    const issued = await questionAt(course, pin.hash);
    const source = sources.find(({ id }) => id === issued.id);
    const hash = source ? versionHash(source) : pin.hash;
    const edited = hash !== pin.hash;
    const question = source && edited ? loadQuestion(source) : issued;
    const needsReissue = edited && !sameGivens(issued, question);
    corrections.set(pin.id, { question, hash, edited, needsReissue });
  }
  return corrections;
}

async function regrade(
  course: Course,
  assignment: Assignment,
  corrections: ReadonlyMap<string, Correction>,
  { keepPoints = false, onProgress }: RegradeOptions,
  save?: Saver,
): Promise<Regrade> {
  const dealer = new Dealer(course.secret, assignment.slug);
  const terms = { rules: assignment.rules, dealer, keepPoints };
  const papers = await listPapers(course, assignment, { spares: true, dropped: true });
  const moves: Move[] = [];
  let done = 0;
  for await (const work of eachWork(course, papers)) {
    const reworked: Reworked[] = [];
    for (const old of work.questions) {
      const correction = corrections.get(old.questionId);
      const now = correction && rework(old, work.paper.drawnFor, correction, terms);
      if (now) await save?.(work.paper.id, old, now, correction);
      reworked.push(now ?? { ...old, reissued: false });
    }
    const move = moveOf(assignment, work, reworked);
    if (move) moves.push(move);
    onProgress?.((done += 1), papers.length);
  }
  const idsWith = (flag: "edited" | "needsReissue"): string[] =>
    [...corrections].filter(([, correction]) => correction[flag]).map(([id]) => id);
  return { edited: idsWith("edited"), needReissue: idsWith("needsReissue"), moves };
}

function saver({ db }: Course, act: Act): Saver {
  return async (paper, old, now, { hash, edited }) => {
    const { variantId, number, questionId } = old;
    const keys = JSON.stringify(now.variant.keys);
    if (now.reissued) {
      const given = JSON.stringify(now.variant.given);
      const draw = old.draw + 1;
      await updateVariant(db, variantId, { retiredAt: act.now });
      return insertVariants(db, [{ paper, number, questionId, hash, draw, given, keys }]);
    }
    if (edited || keys !== JSON.stringify(old.variant.keys)) {
      await updateVariant(db, variantId, { hash, keys });
    }
    for (const [index, { id, marks }] of now.submissions.entries()) {
      const text = JSON.stringify(marks);
      if (id && text !== JSON.stringify(old.submissions[index]?.marks))
        await updateMarks(db, id, text);
    }
  };
}

function refuseNewGivens(corrections: ReadonlyMap<string, Correction>): void {
  for (const { question, needsReissue } of corrections.values()) {
    if (!needsReissue) continue;
    throw new InputError(
      "the givens have changed, so the numbers that were issued no longer serve",
      "Put the givens back, or reissue the question (--reissue): students then answer it again.",
      { file: question.source.file },
    );
  }
}

function refuseFalls(moves: readonly Move[]): void {
  if (!moves.some(({ before, after }) => after.score < before.score)) return;
  throw new InputError(
    "points cannot be kept through a reissue, as they were earned on other numbers",
    "Let grades fall, or put the givens back.",
  );
}

function auditRegrade(
  course: Course,
  { id: assignment }: Assignment,
  { edited, needReissue, moves }: Regrade,
  act: Act,
): Promise<void> {
  const questions = edited.map(
    (id) => `${needReissue.includes(id) ? "Reissued" : "Corrected"} ${id}.`,
  );
  const grades = moves.map((move) => ({
    summary: `${describeMove(move)}. ${move.parts.map(describePartMove).join(". ")}`.trim(),
    student: move.student.id,
  }));
  const entries = [...questions.map((summary) => ({ summary })), ...grades];
  return audit(
    course,
    act,
    entries.map((entry) => ({ ...entry, action: "regrade", assignment })),
  );
}
