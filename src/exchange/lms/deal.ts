import { InputError } from "../../errors/input-error.js";
import type { DecimalMark } from "../../quantity/print-number.js";
import { drawVariant } from "../../question/draw/draw.js";
import { presentQuestion } from "../../question/present/present.js";
import type { Solution, Statement } from "../../question/present/statement.js";
import { workOut } from "../../question/present/work-out.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";

const MOST_VARIANTS = 5000;
const DRAWS_FOR_EACH_VARIANT = 10;

/** What is to go to an LMS. Each student is meant to get `pick` of a slot's questions. */
export interface Quiz {
  readonly title: string;
  readonly slots: readonly { readonly pick: number; readonly from: readonly Entry[] }[];
}

interface Entry {
  readonly id: string;
  readonly question: Question;
}

export interface DealOptions {
  readonly variants: number;
  readonly seed: string;
  readonly decimalMark?: DecimalMark;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Shown {
  readonly variant: Variant;
  readonly statement: Statement;
  readonly solution: Solution;
}

export interface Dealt {
  /** "2. Pin fin", or "2.1. Pin fin" for one of several to pick from. */
  readonly name: string;
  readonly question: Question;
  readonly variants: readonly Shown[];
}

export interface DealtSlot {
  readonly number: number;
  readonly pick: number;
  readonly from: readonly Dealt[];
}

/** Hears of something that the LMS will do differently. */
export type Notify = (notice: string) => void;

export function deal({ slots }: Quiz, options: DealOptions, notify: Notify): DealtSlot[] {
  const total = slots.flatMap(({ from }) => from).length;
  if (total * options.variants > MOST_VARIANTS) {
    const remedy = `Ask for at most ${Math.floor(MOST_VARIANTS / total)} of each question.`;
    throw new InputError(`a file can hold ${MOST_VARIANTS} variants in all`, remedy);
  }
  let done = 0;
  return slots.map(({ pick, from }, slot) => ({
    number: slot + 1,
    pick,
    from: from.map((entry, place): Dealt => {
      const { question } = entry;
      const name = `${slot + 1}.${from.length > 1 ? `${place + 1}.` : ""} ${question.title}`;
      const distinct = drawDistinct(entry, options).map((variant) => ({
        variant,
        statement: presentQuestion(question, variant, options),
        solution: workOut(question, variant, options),
      }));
      if (distinct.length < options.variants) {
        notify(`${name}: variants are repeated, because only ${distinct.length} could be drawn.`);
      }
      options.onProgress?.(++done, total);
      const variants = Array.from(
        { length: options.variants },
        (_, index) => distinct[index % distinct.length] as Shown,
      );
      return { name, question, variants };
    }),
  }));
}

function drawDistinct({ id, question }: Entry, { variants, seed }: DealOptions): Variant[] {
  const found = new Map<string, Variant>();
  for (let draw = 0; found.size < variants && draw < variants * DRAWS_FOR_EACH_VARIANT; draw++) {
    const variant = drawVariant(question, JSON.stringify([seed, id, draw]));
    found.set(JSON.stringify(variant.given), variant);
  }
  return [...found.values()];
}
