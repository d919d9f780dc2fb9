import { Overlay } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { headOf } from "../../formula/syntax.js";
import { toSI } from "../../quantity/unit.js";
import type { Value } from "../../solver/declaration.js";
import type { ExpressionPart, ExpressionSymbol, Question } from "../question.js";
import { optionAt } from "../read/givens.js";
import { hasCases, testsSignOf } from "./expression-shape.js";
import { valueAt } from "./paths.js";
import type { Run } from "./run.js";

export type SymbolValues = Map<string, Value>;

/** By how many decades a symbol is moved from this student's value. */
export type Shift = (name: string) => number;

const FEWEST_WHOLE_NUMBERS = 12;
const QUADRANT = Math.PI / 2;

/** The givens and steps that stand for their values. A student may type `metal.k` as one name. */
export function fixedValues({ si }: Run, { numbers }: ExpressionPart): SymbolValues {
  const paths = [...numbers.keys()].flatMap((path) => [headOf(path), path]);
  return new Map(paths.map((path) => [path, valueAt(si, path) as Value]));
}

/** Makes a function that gives each symbol a value within its domain. */
export function symbolSampler(
  run: Run,
  part: ExpressionPart,
  random: () => number,
): (shift: Shift) => SymbolValues {
  const fixed = fixedValues(run, part);
  const symbols = [...part.symbols];
  const free = symbols
    .filter(([, { isBounded }]) => !isBounded)
    .map(([name, symbol]) => [name, freeSampler(name, symbol, run, part, random)] as const);
  const bounded = symbols.filter(([, { isBounded }]) => isBounded);

  return (shift) => {
    const at = new Map(fixed);
    // The ends of a range move with the symbols in them, so x stays within a wall of any L.
    const moved = new Overlay(run.si);
    for (const [name, sample] of free) {
      const value = sample(shift(name));
      at.set(name, value);
      moved.set(name, value);
    }
    for (const [name, symbol] of bounded) {
      const to = numberOrNaN(symbol.size.node, moved);
      const from = symbol.from && numberOrNaN(symbol.from.node, moved);
      const range =
        from === undefined ? rangeUpTo(to === 0 ? 1 : to, symbol) : ([from, to] as const);
      at.set(
        name,
        symbol.isWhole ? wholeWithin(range, random) : within(range, shift(name), random),
      );
    }
    return at;
  };
}

type Ends = readonly [from: number, to: number];

function rangeUpTo(end: number, { mayBeNegative, isWhole }: ExpressionSymbol): Ends {
  return [mayBeNegative ? -end : isWhole ? Math.sign(end) : 0, end];
}

function freeSampler(
  name: string,
  symbol: ExpressionSymbol,
  run: Run,
  part: ExpressionPart,
  random: () => number,
): (shift: number) => number {
  const size = numberOrNaN(symbol.size.node, run.si) || 1;
  const mayBeNegative =
    symbol.mayBeNegative || testsSignOf(part, name) || takesBothSigns(run.question, name);
  if (symbol.isWhole) {
    const end = Math.sign(size) * Math.max(FEWEST_WHOLE_NUMBERS, 2 * Math.abs(size));
    const range = rangeUpTo(end, { ...symbol, mayBeNegative });
    return () => wholeWithin(range, random);
  }
  const sign = (): number => (mayBeNegative && random() < 0.5 ? -1 : 1);
  if (!/^(deg|°|rad)$/.test(run.question.units.get(name)?.text ?? "")) {
    return (shift) => sign() * size * 10 ** shift;
  }
  // An acute angle stays acute, so that √(1 − sin²θ) is its cosine.
  const quadrants = Math.max(hasCases(part) ? 4 : 1, Math.ceil(Math.abs(size) / QUADRANT));
  return (shift) => sign() * within([0, Math.sign(size) * quadrants * QUADRANT], shift, random);
}

/** The mark must not depend on which sign a student happened to draw. */
function takesBothSigns({ givens }: Question, name: string): boolean {
  const given = givens.find((one) => one.name === name);
  const unit = given?.units.get(name);
  if (!given || !unit) return false;
  const { options } = given;
  const rows = "from" in options ? [0, options.length - 1].map((i) => optionAt(given, i)) : options;
  const values = rows.map((row) => toSI(Number(row[name]), unit));
  return values.some((value) => value < 0) && values.some((value) => value > 0);
}

/** Anywhere in the range, or for a shift downwards close to its start, or to 0 if it holds 0. */
function within([from, to]: Ends, shift: number, random: () => number): number {
  const anywhere = from + (to - from) * random();
  if (shift > -1) return anywhere;
  const centre = from * to < 0 ? 0 : from;
  return centre + (anywhere - centre) * 10 ** shift;
}

function wholeWithin(ends: Ends, random: () => number): number {
  const [low, high] = [Math.ceil(Math.min(...ends)), Math.floor(Math.max(...ends))];
  // Small numbers are favoured, since a power of a large one overflows.
  return low > high
    ? NaN
    : low + Math.floor((high - low + 1) * random() ** (high - low > 50 ? 3 : 1));
}
