import { createHmac } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../errors/input-error.js";
import { drawVariant } from "../../question/draw/draw.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import type { NewVariant } from "../../store/variants.js";
import type { Pin, Slot } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { loadedQuestion, versionAt, type Version } from "../questions/versions.js";
import { issuedColumns } from "./issued-columns.js";
import { paperCode } from "./paper-code.js";
import { allDraws, type QuestionWork } from "./work.js";

/** A variant as it is stored, but for its place on a paper. */
export type Drawn = Omit<NewVariant, "paper" | "number">;

/** How many draws are tried for numbers unlike the last, as a question may have few or none. */
const MOST_REDRAWS = 20;
const AGAIN = "/again";

/**
 * All that is random about one assignment. Each choice hangs on the course's secret, the
 * assignment, the holder and the question's id alone, so no other student or question moves it.
 */
export class Dealer {
  readonly warnings = new Set<string>();
  readonly #drawn = new Map<string, Drawn>();

  constructor(
    private readonly settings: Pick<Course, "secret" | "decimalMark">,
    private readonly slug: string,
    /** Questions that may not be stored yet, by hash. */
    private readonly unsaved: ReadonlyMap<string, Version> = new Map(),
  ) {}

  /** The holder's questions, in the order of the paper. */
  picks(slots: readonly Slot[], holder: string): Pin[] {
    return slots.flatMap(({ pick, from }) => {
      if (pick >= from.length) return from;
      const lots = from.map((pin) => ({ pin, lot: this.#random("pick", holder, pin.id) }));
      const picked = lots.sort((a, b) => a.lot.compare(b.lot)).slice(0, pick);
      return from.filter((pin) => picked.some((entry) => entry.pin === pin));
    });
  }

  /** Draws are remembered, so that the slow work can be done before a transaction begins. */
  async draw(course: Course, pin: Pin, holder: string, draw = 0): Promise<Drawn> {
    const key = `${pin.hash} ${pin.id} ${draw} ${holder}`;
    const known = this.#drawn.get(key);
    if (known) return known;

    const version = await this.versionOf(course, pin);
    const drawn = this.#issue(
      version,
      pin.id,
      draw,
      this.#variant(loadedQuestion(version), pin.id, holder, draw),
    );
    this.#drawn.set(key, drawn);
    return drawn;
  }

  /** Undefined for a stored question that can no longer be drawn. A regrade adds it to the paper. */
  async drawIfSound(course: Course, pin: Pin, holder: string): Promise<Drawn | undefined> {
    try {
      return await this.draw(course, pin, holder);
    } catch (error) {
      if (!(error instanceof InputError) || this.unsaved.has(pin.hash)) throw error;
      this.warnings.add(
        `New papers lack ${pin.id} until it is corrected and regraded: ${error.problem}`,
      );
      return undefined;
    }
  }

  /**
   * The next numbers that the holder has not had, if possible such that none of their earlier
   * answers is right. Undefined where the question has no others.
   */
  redraw(version: Version, work: QuestionWork, holder: string): Drawn | undefined {
    const had = allDraws(work);
    const last = Math.max(...had.map(({ draw }) => draw));
    let best: { draw: number; variant: Variant; repeats: number } | undefined;
    for (let draw = last + 1; draw <= last + MOST_REDRAWS && best?.repeats !== 0; draw += 1) {
      const variant = this.#variant(loadedQuestion(version), work.questionId, holder, draw);
      if (had.some((old) => isDeepStrictEqual({ ...old.variant.given }, { ...variant.given })))
        continue;
      // An expression is nearly always the same, so no draw is spent on it.
      const repeats = had
        .flatMap((old) => repeatedKeys(old.variant, variant))
        .filter((part) => variant.keys[part]?.type !== "expression").length;
      if (!best || repeats < best.repeats) best = { draw, variant, repeats };
    }
    return best && this.#issue(version, work.questionId, best.draw, best.variant);
  }

  /** Other numbers if the question has any, and else the same ones afresh. */
  drawAgain(version: Version, work: QuestionWork, holder: string): Drawn {
    const { questionId: id, draw } = work;
    return (
      this.redraw(version, work, holder) ??
      this.#issue(
        version,
        id,
        draw + 1,
        this.#variant(loadedQuestion(version), id, holder, draw + 1),
      )
    );
  }

  async versionOf(course: Course, { hash }: Pin): Promise<Version> {
    return this.unsaved.get(hash) ?? versionAt(course, hash);
  }

  #issue(version: Version, questionId: string, draw: number, variant: Variant): Drawn {
    const columns = issuedColumns(this.settings, version, loadedQuestion(version), variant);
    return { questionId, draw, given: JSON.stringify(variant.given), ...columns };
  }

  #variant(question: Question, id: string, holder: string, draw: number): Variant {
    const seed = this.#random("variant", holder, id, draw).toString("base64url", 0, 18);
    return drawVariant(question, seed, { onWarning: (warning) => this.warnings.add(warning) });
  }

  /** A code that is not yet `taken`, to which it is added. */
  code(holder: string, taken: Set<string>): string {
    for (let attempt = 0; ; attempt += 1) {
      const code = paperCode(this.#random("code", holder, attempt));
      if (taken.has(code)) continue;
      taken.add(code);
      return code;
    }
  }

  #random(...purpose: (string | number)[]): Buffer {
    const message = JSON.stringify([this.slug, ...purpose]);
    return createHmac("sha256", this.settings.secret).update(message).digest();
  }
}

/** No student id has a slash in it. */
export function spareHolder(number: number): string {
  return `spare/${number}`;
}

/** The student's id, unless a paper was drawn for someone who had that id before them. */
export function freeHolder(studentId: string, taken: ReadonlySet<string>): string {
  let holder = studentId;
  while (taken.has(holder)) holder += AGAIN;
  return holder;
}

export function idOfHolder(holder: string): string {
  return holder.replaceAll(AGAIN, "");
}

/** The parts whose old answer would be right on the new numbers too. */
export function repeatedKeys(old: Variant, fresh: Variant): string[] {
  return Object.keys(fresh.keys).filter((part) => {
    const [was, is] = [old.keys[part], fresh.keys[part]];
    if (was?.type === "choice" && is?.type === "choice") return was.answer === is.answer;
    if (was?.type === "expression" && is?.type === "expression") return was.answer === is.answer;
    return (
      was?.type === "number" && is?.type === "number" && was.high >= is.low && was.low <= is.high
    );
  });
}
