import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../../errors/input-error.js";
import { solveVariant } from "../../../question/draw/solve.js";
import { storedMarks, type StoredMark, type Submission } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { Dealer } from "../../papers/dealer.js";
import { driftOf, sameKeys } from "../../papers/drift.js";
import { issuedColumns } from "../../papers/issued-columns.js";
import { withLetters } from "../../papers/option-letters.js";
import { VariantWrites } from "../../papers/variant-writes.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";
import { faultOf, loadedQuestion, type Version } from "../../questions/versions.js";
import { keepingPoints, markSubmission } from "../mark-submission.js";
import { finalAnswer } from "../standing.js";
import { keptLetters, refuseMovedParts, servesGivens } from "./compatibility.js";

/** The version that a question is regraded by. It is the issued one unless the question was edited. */
export interface Correction {
  readonly version: Version;
  readonly edited: boolean;
}

export interface RegradeTerms {
  readonly course: Course;
  /** As it will be after the regrade. */
  readonly assignment: Assignment;
  /** By the id under which the question is pinned. */
  readonly corrections: ReadonlyMap<string, Correction>;
  readonly dealer: Dealer;
  readonly keepPoints: boolean;
  readonly now: number;
}

/** One student's paper as it would be after a regrade, and what must be written to make it so. */
export class Rework {
  readonly writes: VariantWrites;
  readonly remarked: Submission[] = [];
  /** Each of these holds ids of questions. */
  readonly reissued = new Set<string>();
  readonly rekeyed = new Set<string>();
  /** Why a question that was not edited had to be left as it is. */
  readonly skipped = new Map<string, string>();

  constructor(
    private readonly before: PaperWork,
    private readonly terms: RegradeTerms,
  ) {
    this.writes = new VariantWrites(before.paper.id);
  }

  async questions(course: Course): Promise<QuestionWork[]> {
    const { assignment, dealer } = this.terms;
    const { paper, questions } = this.before;
    const reworked: QuestionWork[] = [];
    for (const [index, pin] of dealer.picks(assignment.slots, paper.drawnFor).entries()) {
      const work = questions.find(({ questionId }) => questionId === pin.id);
      // A student who joined while the question was broken has no numbers for it yet.
      const missing = work ? undefined : await dealer.drawIfSound(course, pin, paper.drawnFor);
      if (missing)
        reworked.push(this.writes.add(missing, await dealer.versionOf(course, pin), index + 1));
      if (work) reworked.push(this.#question(work));
    }
    return reworked;
  }

  #question(old: QuestionWork): QuestionWork {
    const { corrections, dealer, keepPoints, now } = this.terms;
    const correction = corrections.get(old.questionId);
    if (!correction) return old;
    let earlier: QuestionWork[] = [];
    for (const draw of old.earlier) {
      const serves = this.#serves(correction, draw);
      earlier = [...earlier, serves ? this.#draw({ ...draw, earlier }, correction) : draw];
    }
    if (this.#serves(correction, old)) return this.#draw({ ...old, earlier }, correction);

    const { version } = correction;
    const drawn = dealer.drawAgain(version, old, this.before.paper.drawnFor);
    this.reissued.add(old.questionId);
    const keeps = keepPoints ? "answers" : old.overrides.size > 0 ? "overrides" : null;
    return this.writes.replace({ ...old, earlier }, drawn, version, keeps, now);
  }

  #serves({ version, edited }: Correction, work: QuestionWork): boolean {
    if (work.version.hash === version.hash) return true;
    return (
      (edited || version.question !== undefined) && servesGivens(loadedQuestion(version), work)
    );
  }

  /** Solves the stored givens again, and marks the stored answers against that. */
  #draw(old: QuestionWork, { version, edited }: Correction): QuestionWork {
    const isNewText = old.version.hash !== version.hash;
    if (isNewText && edited) refuseMovedParts(loadedQuestion(version), old);
    let work: QuestionWork;
    try {
      work = isNewText ? this.#corrected(old, version) : this.#solvedAgain(old);
    } catch (error) {
      if (!edited) {
        this.skipped.set(old.questionId, driftOf(old) ?? faultOf(error));
        return old;
      }
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        `with the numbers issued to ${this.before.paper.drawnFor}: ${error.problem}`,
        error.remedy,
        error.place,
      );
    }
    return this.#markedAgain(old, work);
  }

  #corrected(old: QuestionWork, version: Version): QuestionWork {
    const corrected = loadedQuestion(version);
    const letters = keptLetters(this.terms.course, corrected, old);
    const question = letters ? withLetters(corrected, letters) : corrected;
    const variant = solveVariant(question, old.variant.given);
    this.writes.update(old, {
      ...issuedColumns(this.terms.course, version, question, variant),
      letters,
    });
    return { ...old, version, question, variant, parts: version.outline.parts };
  }

  #solvedAgain(old: QuestionWork): QuestionWork {
    const question = old.question ?? loadedQuestion(old.version);
    const variant = solveVariant(question, old.variant.given);
    if (sameKeys(variant, old.variant)) return old;
    this.rekeyed.add(old.questionId);
    this.writes.update(old, issuedColumns(this.terms.course, old.version, question, variant));
    return { ...old, variant };
  }

  #markedAgain(old: QuestionWork, work: QuestionWork): QuestionWork {
    const { assignment, keepPoints } = this.terms;
    const submissions: Submission[] = [];
    for (const [index, before] of old.submissions.entries()) {
      // Points that one regrade let a student keep are not taken by the next.
      const settle = (mark: StoredMark, marks: readonly StoredMark[]): StoredMark => {
        const was = marks.find(({ id }) => id === mark.id);
        const max = work.parts.find(({ id }) => id === mark.id)?.points ?? 0;
        return was && (keepPoints || was.kept)
          ? keepingPoints(mark, { ...was, points: Math.min(was.points, max) })
          : mark;
      };
      const then = { submissions: old.submissions.slice(0, index + 1) };
      const stood = (): readonly StoredMark[] =>
        before.jointMarks ?? old.parts.flatMap(({ id }) => finalAnswer(then, id)?.mark ?? []);
      const after = markSubmission(
        assignment,
        { ...work, submissions },
        before,
        (mark) => settle(mark, before.marks),
        (mark) => settle(mark, stood()),
      );
      if (!isDeepStrictEqual(storedMarks(after), storedMarks(before))) this.remarked.push(after);
      submissions.push(after);
    }
    return { ...work, submissions };
  }
}
