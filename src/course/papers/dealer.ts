import { createHmac } from "node:crypto";
import { drawVariant } from "../../question/draw/draw.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import type { NewVariant } from "../../store/variants.js";
import type { Pin, Slot } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { questionAt } from "../questions/versions.js";
import { paperCode } from "./paper-code.js";

/** A variant as it is stored, but for its place on a paper. */
export type Drawn = Omit<NewVariant, "paper" | "number">;

/**
 * All that is random about one assignment. Each choice hangs on the course's secret, the
 * assignment, the holder and the question's id alone, so no other student or question moves it.
 */
export class Dealer {
  readonly warnings = new Set<string>();
  readonly #drawn = new Map<string, Drawn>();

  constructor(
    private readonly secret: string,
    private readonly slug: string,
    /** Questions that may not be stored yet, by hash. */
    private readonly unsaved: ReadonlyMap<string, Question> = new Map(),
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

    const question = this.unsaved.get(pin.hash) ?? (await questionAt(course, pin.hash));
    const { given, keys } = this.variant(question, pin.id, holder, draw);
    const stored = { given: JSON.stringify(given), keys: JSON.stringify(keys) };
    const drawn = { questionId: pin.id, hash: pin.hash, draw, ...stored };
    this.#drawn.set(key, drawn);
    return drawn;
  }

  variant(question: Question, id: string, holder: string, draw = 0): Variant {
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
    return createHmac("sha256", this.secret).update(message).digest();
  }
}

/** No student id has a slash in it. */
export function spareHolder(number: number): string {
  return `spare/${number}`;
}
