import type { Element } from "@xmldom/xmldom";
import { superscriptsToCarets } from "../../../quantity/powers.js";
import { readQuantity } from "../../../quantity/read-quantity.js";
import { parseUnit, unitIfAny } from "../../../quantity/unit.js";
import { plainText } from "../../../question/present/plain-text.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";

/** Symbols of units that are also words, in the languages of Europe. */
const WORD = /^(in|at|as|am|a|an|us|has|das|dam|des|mas|pas|um|em|en|al|el|il|ha|on|to|is)$/;
/** After these, a symbol is a part of a formula, or of a unit that is spelt out. */
const RUNS_ON = /^([-+−=*/^<>\d]|(per|squared|cubed|pro|par|por|Hg)\b)/;
const MOST_WORDS = 5;

/** The text as an author would write the unit, if it is one. */
export function knownUnit(text: string): string | undefined {
  const written = superscriptsToCarets(text.trim().replace(/\s*[·⋅•∙]\s*|\s+/g, " "))
    .replace(/[°º]\s?([CFR])\b/g, "deg$1")
    .replace("℃", "degC")
    .replace(/^[°º]$/, "deg");
  // Teachers write W/m²K and J/kg K, and mean all that follows the slash to divide.
  const divided = written.replace(/^([^/()]+)\/([^/()]+)$/, (_, above: string, below: string) => {
    const apart = below.replace(/(\^\d)\.?(?=\p{L})|^(m|kg|g|mol)\.?(?=K$|degC$)/gu, "$1$2 ");
    return `${above}/(${apart})`;
  });
  return /\p{L}|%/u.test(written) ? [written, divided].find(unitIfAny) : undefined;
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
  if (!base) return {};
  const unit = knownUnit(base.name);
  if (!unit) {
    notify(`the unit "${base.name}" is not known, so the answer is a bare number`);
    return { name: base.name };
  }

  const strays = listed.filter(({ name, multiplier }) => {
    const reading = readQuantity(`${multiplier} ${name}`, parseUnit(unit), { decimalMark: "." });
    return reading.kind !== "number" || Math.abs(reading.value - 1) > 0.01;
  });
  if (strays.length > 0) {
    const names = strays.map(({ name }) => name).join(", ");
    notify(`Moodle's multipliers for ${names} are not kept: units convert by their true sizes`);
  }
  if (Number(textOf(question, "unitgradingtype")) > 0) {
    notify("the penalty for a wrong unit is left out; an assignment can set `require_units`");
  }
  return { unit, name: base.name };
}
