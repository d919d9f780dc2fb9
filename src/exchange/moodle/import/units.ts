import type { Element } from "@xmldom/xmldom";
import { numberText, roundToFigures } from "../../../quantity/print-number.js";
import { readQuantity } from "../../../quantity/read-quantity.js";
import { parseUnit } from "../../../quantity/unit.js";
import { plainText } from "../../../question/present/plain-text.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";
import { knownUnit } from "./spelled-unit.js";
import { differenceUnit } from "./temperatures.js";

/** Symbols of units that are also words, in the languages of Europe. */
const WORD = /^(in|at|as|am|a|an|us|has|das|dam|des|mas|pas|um|em|en|al|el|il|ha|on|to|is)$/;
/** After these, a symbol is a part of a formula, or of a unit that is spelt out. */
const RUNS_ON = /^([-+−=*/^<>\d]|(per|squared|cubed|pro|par|por|Hg)\b)/;
const MOST_WORDS = 5;
/** A multiplier is often rounded to three figures. */
const ROUNDING = 0.003;

interface ListedUnit {
  readonly name: string;
  /** How many of it make one of the answer's unit. */
  readonly multiplier: number;
}

export interface UnitAfter {
  readonly unit?: string;
  /** Nothing but the unit follows the gap. */
  readonly isAll: boolean;
  /** What stands where a unit would, and is none of ours. */
  readonly unknown?: string;
}

/** The unit with which the words after a gap begin: the A of "A, the current". */
export function unitAfter(tail: Markdown): UnitAfter {
  const plain = plainText(tail).trim();
  const [, bracketed, clause = ""] =
    /^(?:[([]([^()[\]]+)[)\]](?!\/)|(.*?)(?:[,;:?!|\uE000-\uE02F]|\.(?!\S)|\*+(?![\w*])|\s[([]|$))/u.exec(
      plain,
    ) ?? [];
  const words = (bracketed ?? clause).trim().split(/\s+/);
  const firstWord = words.findIndex((word) => WORD.test(word));
  const isAlone = words.length === 1 && !/^\S+\s+[([\uE000-\uE02F]/.test(plain);
  // Alone, "in" is an inch. Before other words it is not.
  const most = isAlone || firstWord < 0 ? words.length : firstWord;
  for (let count = Math.min(most, MOST_WORDS); count > 0; count--) {
    const written = words.slice(0, count).join(" ");
    const unit = knownUnit(written);
    if (!unit) continue;
    if (RUNS_ON.test(words[count] ?? "")) break;
    return { unit, isAll: plain.replace(/\s+/g, " ").replace(/ ?[.,;]$/, "") === written };
  }
  const looksLikeUnit = isAlone && /^\p{L}\S{1,11}$/u.test(words[0] ?? "");
  return { isAll: /^[.,;]?$/.test(plain), unknown: looksLikeUnit ? words[0] : undefined };
}

/** The unit that a question's answers are in. `name` alone is set where it is not one of ours. */
export function readUnits(question: Element, notify: Notify): { unit?: string; name?: string } {
  const listed = childrenOf(childOf(question, "units"), "unit")
    .map((unit) => ({
      name: textOf(unit, "unit_name"),
      multiplier: numberIn(textOf(unit, "multiplier")),
    }))
    .filter(({ name }) => name);
  const base = listed.find(({ multiplier }) => multiplier === 1);
  const others = listed.filter((one) => one !== base);
  const known = base && knownUnit(base.name);
  if (base && !known)
    notify(`the unit "${base.name}" is not known, so the answer is a bare number`);
  if (!known) {
    const names = others.map(({ name }) => name).join(", ");
    if (names) notify(`an answer in ${names} can no longer be given`);
    return { name: base?.name };
  }

  const difference = differenceUnit(known);
  // Only for a difference does a multiplier turn °C into K.
  const shows = difference && others.find((one) => agrees(one, difference) && !agrees(one, known));
  const unit = shows ? difference : known;
  if (shows) {
    notify(
      `by the multiplier for ${shows.name}, the answer is a difference of temperatures: if it is a temperature, write \`${known}\` for its \`${unit}\``,
    );
  }
  for (const other of others.filter((one) => !agrees(one, unit))) {
    const size = sizeIn(other, unit);
    notify(
      size === undefined
        ? `an answer in ${other.name} can no longer be given, as that does not convert to ${base.name}`
        : `Moodle took ${numberText(other.multiplier)} ${other.name} for 1 ${base.name}, and here it is ${numberText(roundToFigures(size, 4))} ${base.name}: if Moodle was right, add an \`also\` or take the \`unit\` off`,
    );
  }
  if (Number(textOf(question, "unitgradingtype")) > 0) {
    notify("the penalty for a wrong unit is left out; an assignment can set `require_units`");
  }
  return { unit, name: base.name };
}

/** What the marker makes of the amount that Moodle takes for one of the answer's unit. */
function sizeIn({ name, multiplier }: ListedUnit, unit: string): number | undefined {
  const reading = readQuantity(`${multiplier} ${name}`, parseUnit(unit), { decimalMark: "." });
  return reading.kind === "number" ? reading.value : undefined;
}

function agrees(listed: ListedUnit, unit: string): boolean {
  return Math.abs((sizeIn(listed, unit) ?? NaN) - 1) <= ROUNDING;
}
