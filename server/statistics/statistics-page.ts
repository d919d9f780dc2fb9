import type { Distribution } from "../../src/course/grades/statistics/distribution.js";
import type { MatchingPair } from "../../src/course/grades/statistics/matches.js";
import type { CommonMistake } from "../../src/course/grades/statistics/mistakes.js";
import type {
  PartStatistics,
  QuestionStatistics,
} from "../../src/course/grades/statistics/parts.js";
import type { SharedFactor } from "../../src/course/grades/statistics/shared-factor.js";
import type { Summary } from "../../src/course/grades/statistics/summary.js";
import { numberText, quantityText, type DecimalMark } from "../../src/quantity/print-number.js";
import { parseUnit } from "../../src/quantity/unit.js";

const MISTAKES_SHOWN = 10;
/** In pixels. Across, the plot is laid out in per cent, so that its text never shrinks. */
const PLOT = { baseline: 170, tallest: 145 };

interface PartLabel {
  readonly label: string;
  readonly questionId: string;
  readonly title: string;
}

type Shares = "meanScore" | "rightAtOnce" | "discrimination";
type PartLine = Omit<PartStatistics, Shares> & Record<Shares, string>;

interface Plot extends Readonly<typeof PLOT> {
  readonly bars: readonly (Distribution["bins"][number] &
    Record<"middle" | "width" | "top" | "height", number>)[];
  readonly ticks: readonly number[];
}

/** What the template `statistics/summary` shows. */
export interface SummaryPage extends Omit<Summary, "questions"> {
  readonly mean: string;
  readonly median: string;
  readonly standardDeviation: string;
  readonly plot: Plot;
  readonly questions: readonly (Omit<QuestionStatistics, "parts"> & { parts: PartLine[] })[];
  readonly doubts: readonly (PartLabel & Omit<SharedFactor, "factor"> & { factor: string })[];
  readonly mistakes: readonly (PartLabel & CommonMistake)[];
}

/** What the template `statistics/matches` shows of one pair. */
export interface MatchSection extends Omit<MatchingPair, "answers"> {
  readonly pairOdds: string;
  readonly classOdds: string;
  readonly answers: readonly { label: string; values: string[] }[];
}

export function summaryPage(summary: Summary, decimalMark?: DecimalMark): SummaryPage {
  const { distribution, questions } = summary;
  const parts = questions.flatMap(({ id, number, title, parts }) =>
    parts.map((part) => ({ ...part, label: `${number}(${part.id})`, questionId: id, title })),
  );
  const mistakes = parts.flatMap(({ mistakes, ...part }) =>
    mistakes.map((mistake) => ({ ...part, ...mistake })),
  );
  return {
    ...summary,
    mean: percent(distribution.mean),
    median: percent(distribution.median),
    standardDeviation: percent(distribution.standardDeviation),
    plot: plotOf(distribution),
    questions: questions.map((question) => ({
      ...question,
      parts: question.parts.map(({ meanScore, rightAtOnce, discrimination, ...part }) => ({
        ...part,
        meanScore: percent(meanScore, 100),
        rightAtOnce: percent(rightAtOnce, 100),
        discrimination: coefficient(discrimination, decimalMark),
      })),
    })),
    doubts: parts.flatMap(({ sharedFactor: shared, ...part }) =>
      shared
        ? { ...part, ...shared, factor: numberText(shared.factor, { figures: 3, decimalMark }) }
        : [],
    ),
    mistakes: mistakes.sort((one, other) => other.students - one.students).slice(0, MISTAKES_SHOWN),
  };
}

function plotOf({ bins }: Distribution): Plot {
  const most = Math.max(1, ...bins.map(({ count }) => count));
  const bars = bins.map((bin) => {
    const height = Math.ceil((PLOT.tallest * bin.count) / most);
    const top = PLOT.baseline - height;
    return { ...bin, middle: (bin.from + bin.to) / 2, width: bin.to - bin.from, top, height };
  });
  return { ...PLOT, bars, ticks: [0, 20, 40, 60, 80, 100] };
}

function percent(value: number | undefined, scale = 1): string {
  return value === undefined ? "–" : `${Math.round(value * scale)}%`;
}

function coefficient(value: number | undefined, decimalMark: DecimalMark = "."): string {
  if (value === undefined) return "–";
  return (Math.round(value * 100) / 100).toFixed(2).replace("-", "−").replace(".", decimalMark);
}

export function matchSection(match: MatchingPair, decimalMark?: DecimalMark): MatchSection {
  return {
    ...match,
    pairOdds: odds(match.pairChance),
    classOdds: odds(match.classChance),
    answers: match.answers.map(({ number, part, unit, value, ownKey, otherKey }) => ({
      label: `${number}(${part})`,
      values: [value, otherKey, ownKey].map((each) =>
        quantityText(each, parseUnit(unit), { figures: 4, decimalMark }),
      ),
    })),
  };
}

/** Rounded down to one figure, and to a trillion at most, so as never to overstate the case. */
export function odds(chance: number): string {
  const against = Math.min(1 / chance, 1e12);
  const unit = 10 ** Math.floor(Math.log10(against));
  const style = against < 1e6 ? {} : ({ notation: "compact", compactDisplay: "long" } as const);
  const rounded = (Math.floor(against / unit) * unit).toLocaleString("en-US", style);
  return `1 in ${rounded.replace(",", "\u00A0")}`;
}
