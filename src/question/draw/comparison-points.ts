import seedrandom from "seedrandom";
import { evaluate, numberOrNaN } from "../../formula/evaluate.js";
import { childrenOf } from "../../formula/syntax.js";
import type { ExpressionPart, PlacedFormula } from "../question.js";
import { usesSolver } from "./expression-shape.js";
import type { Run } from "./run.js";
import { fixedValues, symbolSampler, type Shift, type SymbolValues } from "./symbol-values.js";

/** How many decades either way the symbols vary, all at once. */
const SPREADS = [0.1, 0.5, 1, 2, 4, 8];
const POINTS_FOR_A_SPREAD = 6;
const TRIES_FOR_A_SPREAD = 40;
/** Each symbol also goes this many decades either way alone, so that its terms dominate. */
const FURTHEST = 12;

const LEAST = 8;
const NEAR_TRIES = 200;

/**
 * Values of the symbols at which a typed expression must agree with the key. Each symbol varies on
 * its own and over decades, so that every term matters somewhere. The key has a value at each.
 */
export function* comparisonPoints(run: Run, part: ExpressionPart): Generator<SymbolValues> {
  const random = seedrandom.alea("comparison");
  const sample = symbolSampler(run, part, random);
  const orders = requiredOrders(run, part);
  const pointAt = (shift: Shift): SymbolValues | undefined => {
    const at = sample(shift);
    return hasValue(part, at) && orders.every(({ node }) => evaluate(node, at)) ? at : undefined;
  };
  const isSlow = usesSolver(part);
  let found = 0;
  for (const spread of isSlow ? SPREADS.slice(0, 2) : SPREADS) {
    for (
      let [tries, wanted] = [TRIES_FOR_A_SPREAD, POINTS_FOR_A_SPREAD];
      tries-- > 0 && wanted > 0;
    ) {
      const at = pointAt(() => spread * (2 * random() - 1));
      if (!at) continue;
      found++;
      wanted--;
      yield at;
    }
  }
  if (found < LEAST) yield* nearPoints(run, part);
  for (const one of isSlow ? [] : part.symbols.keys()) {
    for (const end of [-FURTHEST, FURTHEST]) {
      const at = furthest(end, (far) => pointAt((name) => (name === one ? far : 0.02 * random())));
      if (at) yield at;
    }
  }
}

/** The point at `end`, or else near the edge of the domain: only there does v/c matter in full. */
function furthest(
  end: number,
  pointAt: (decades: number) => SymbolValues | undefined,
): SymbolValues | undefined {
  let best = pointAt(end);
  if (best) return best;
  for (let [inside, outside] = [0, end]; Math.abs(outside - inside) > 0.1;) {
    const middle = (inside + outside) / 2;
    const at = pointAt(middle);
    if (at) [best, inside] = [at, middle];
    else outside = middle;
  }
  return best;
}

/** The question's rules such as `r_1 < r_2`, which compare two of the part's symbols. */
function requiredOrders({ question }: Run, { symbols }: ExpressionPart): PlacedFormula[] {
  return question.requirements.filter(
    ({ node }) =>
      node.kind === "binary" &&
      /^[<>]/.test(node.operator) &&
      childrenOf(node).every((side) => side.kind === "name" && symbols.has(side.name)),
  );
}

/**
 * Points close to this student's numbers at which the key has a value; none if there are too few.
 * A draw without them is thrown away, so a change here would change the variant of a seed.
 */
export function nearPoints(run: Run, part: ExpressionPart): SymbolValues[] {
  const random = seedrandom.alea("comparison");
  const declared = [...part.symbols.values()].some(
    ({ from, isWhole, mayBeNegative }) => from || isWhole || mayBeNegative,
  );
  const sample = (declared ? symbolSampler : nearSampler)(run, part, random);
  const points: SymbolValues[] = [];
  for (let tries = 0; tries < NEAR_TRIES && points.length < LEAST; tries++) {
    const at = sample(() => 0.2 * random() - 0.1);
    if (hasValue(part, at)) points.push(at);
  }
  return points.length === LEAST ? points : [];
}

function nearSampler(run: Run, part: ExpressionPart, random: () => number): () => SymbolValues {
  const fixed = fixedValues(run, part);
  const sizes = [...part.symbols].map(
    ([name, { size, isBounded }]) => [name, numberOrNaN(size.node, run.si), isBounded] as const,
  );
  return () => {
    const at = new Map(fixed);
    for (const [name, size, isBounded] of sizes) {
      at.set(name, (size || 1) * (isBounded ? 0.05 + 0.9 * random() : 0.75 + 0.5 * random()));
    }
    return at;
  };
}

function hasValue({ answer }: ExpressionPart, at: SymbolValues): boolean {
  return Number.isFinite(numberOrNaN(answer.node, at));
}
