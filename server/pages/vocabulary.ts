import Handlebars from "handlebars";
import { clockText, timeFactorText, timeText } from "../../src/course/times.js";
import { figureHtml, inlineHtml, markdownHtml, solutionHtml } from "../../src/document/html.js";
import { hasRightToLeft } from "../../src/document/text/direction.js";
import { BoundedCache } from "../../src/quantity/bounded-cache.js";
import type { Figure } from "../../src/question/figure/figure.js";
import type { Solution } from "../../src/question/present/statement.js";
import type { Frame } from "./frame.js";

/** Handlebars passes this after a template's own arguments. */
interface Call {
  readonly data: Frame;
}

type Choice = string | { readonly value: unknown; readonly label: string };

/** Most of what the parts of a question ask is the same for the whole class. */
const recentProse = new BoundedCache<string>(500);

function trusted(html: string): Handlebars.SafeString {
  return new Handlebars.SafeString(html);
}

/** As for `#if`, an empty list is nothing. */
function holds(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function points(value: number, { data }: Call): string {
  return String(Number(value.toFixed(2))).replace(".", data.course?.decimalMark ?? ".");
}

/** What templates may call. Only `src/document` makes HTML that is not escaped again. */
export const vocabulary = {
  is: (one: unknown, other: unknown) => one === other,
  not: (value: unknown) => !holds(value),
  or: (...values: unknown[]) => values.slice(0, -1).find(holds),
  and: (...values: unknown[]) => values.slice(0, -1).every(holds),
  /** Unlike `#if`, it counts 0 as something. */
  isKnown: (value: unknown) => value !== undefined && value !== null,
  /** Whether a reading had to convert: "21.4 kW = 21 400 W". */
  isConverted: (readAs: string) => readAs.includes(" = "),
  splitWords: (text?: string) => text?.split(" ") ?? [],
  concat: (...values: unknown[]) => values.slice(0, -1).join(""),
  withSelected: (options: readonly Choice[], chosen?: string | number | null) =>
    options
      .map((option) => (typeof option === "string" ? { value: option, label: option } : option))
      .map((option) => ({ ...option, selected: String(option.value) === String(chosen ?? "") })),

  /** One part of an address. */
  segment: (text: string | number) => encodeURIComponent(text),
  showPoints: points,
  /** "1 attempt", "2.5 points". */
  showCount: (value: number, noun: string, call: Call) =>
    `${points(value, call)}\u00A0${noun}${value === 1 ? "" : "s"}`,
  showTimeFactor: (factor: number) => timeFactorText(factor),
  /** In the course's time zone. */
  showTime: (at: number | string, { data }: Call) =>
    timeText(new Date(at).getTime(), data.course?.timeZone ?? "UTC"),
  /** The time of day alone, with its seconds. */
  showClock: (at: number, { data }: Call) => clockText(at, data.course?.timeZone ?? "UTC"),

  /** A name in Hebrew or Arabic must not draw the id or the comma beside it into its direction. */
  showName: (name?: string) =>
    name && hasRightToLeft(name)
      ? trusted(`<bdi>${Handlebars.escapeExpression(name)}</bdi>`)
      : name,

  /** A message for the terminal, with its `backticks` as code. */
  showMessage: (text: string) =>
    trusted(Handlebars.escapeExpression(text).replace(/&#x60;(.+?)&#x60;/g, "<code>$1</code>")),
  showMarkdown: (text: string) => trusted(recentProse.get(text, () => markdownHtml(text))),
  showInline: (text: string) => trusted(inlineHtml(text)),
  showFigure: (figure: Figure) => trusted(figureHtml(figure)),
  showSolution: (solution: Solution) => trusted(solutionHtml(solution)),
};
