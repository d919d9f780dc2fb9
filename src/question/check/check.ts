import type { Solved } from "../draw/solve.js";
import type { NumberPart, Question } from "../question.js";
import type { NumberKey, Variant } from "../variant.js";
import { doubts } from "./doubts.js";
import { countVariants, drawFindings, idleMistakes } from "./draws.js";
import { expressionFindings } from "./expressions.js";
import { findingOf, percent, type Finding, type Report } from "./finding.js";
import { shownAnswers, unprintedGivens } from "./printing.js";
import { drawSample } from "./sample.js";
import { strayTex } from "./stray-tex.js";
import { typesettingFindings, type Typesetter } from "./typesetting.js";

/** The real marker and typesetter, which live in the folders above this one. */
export interface CheckTools extends Typesetter {
  mark(
    variant: Variant,
    typed: Record<string, string>,
  ): { parts: readonly { id: string; points: number }[] };
}

const MOST_FOR_A_NEIGHBOUR = 0.1;

/** Finds what is wrong or unfair in a question, over many variants. */
export function checkQuestion(question: Question, variants: number, tools: CheckTools): Report {
  const sample = drawSample(question, variants);
  const { kept, examples } = sample;
  const numeric = question.parts.filter((part) => part.type === "number");
  const neighbour = neighbourShares(numeric, kept, tools);
  const findings = [
    ...unprintedGivens(question),
    ...expressionFindings(question, examples, tools),
    ...shownAnswers(question, examples),
    ...question.templates.flatMap((template) => strayTex(question, template)),
    ...doubts(question, examples),
    ...typesettingFindings(question, examples, tools),
    ...drawFindings(question, sample),
    ...idleMistakes(question, examples),
    ...neighbourFindings(question, neighbour),
  ];
  const parts = numeric.map(({ id, unit }) => {
    const answers = kept
      .map(({ variant }) => (variant.keys[id] as NumberKey).answer)
      .sort((a, b) => a - b);
    return { id, unit: unit.text, min: answers[0] ?? NaN, max: answers.at(-1) ?? NaN };
  });
  return {
    id: question.id,
    file: question.source.file,
    findings,
    parts: kept.length > 0 ? parts : [],
    kept: kept.length / sample.draws,
    variants: countVariants(question, sample),
    neighbour: sum(neighbour.values()),
  };
}

/** What each part adds to the share of the points that copying the next student earns. */
function neighbourShares(
  parts: readonly NumberPart[],
  kept: readonly Solved[],
  tools: CheckTools,
): Map<NumberPart, number> {
  const available = sum(parts.map(({ points }) => points)) * kept.length;
  const shares = new Map(parts.map((part) => [part, 0]));
  if (available === 0) return shares;
  kept.forEach(({ variant }, index) => {
    const { keys } = (kept[(index + 1) % kept.length] as Solved).variant;
    const copied = parts.map(({ id }) => [id, String((keys[id] as NumberKey).answer)] as const);
    for (const { id, points } of tools.mark(variant, Object.fromEntries(copied)).parts) {
      const part = parts.find((one) => one.id === id);
      if (part) shares.set(part, (shares.get(part) ?? 0) + points / available);
    }
  });
  return shares;
}

function neighbourFindings({ yaml }: Question, shares: ReadonlyMap<NumberPart, number>): Finding[] {
  const total = sum(shares.values());
  const [worst] = [...shares].sort(([, a], [, b]) => b - a);
  if (!worst || total <= MOST_FOR_A_NEIGHBOUR) return [];
  const [part, share] = worst;
  return [
    findingOf("warning", "neighbour", {
      problem: `a neighbour's answers earn ${percent(total)} of the numeric points, ${percent(share)} in part ${part.id}`,
      remedy: "Widen the ranges, and let a later part rest on a random given of its own.",
      place: yaml.place(part.answer.path),
    }),
  ];
}

function sum(values: Iterable<number>): number {
  return [...values].reduce((total, value) => total + value, 0);
}
