import type { Element } from "@xmldom/xmldom";
import { superscriptsToCarets } from "../../../quantity/powers.js";
import { readQuantity } from "../../../quantity/read-quantity.js";
import { parseUnit, unitIfAny } from "../../../quantity/unit.js";
import type { Notify } from "../../lms/deal.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";

/** The text as an author would write the unit, if it is one. */
export function knownUnit(text: string): string | undefined {
  const spelling = superscriptsToCarets(text.trim().replace(/\s*[·⋅]\s*/g, " "))
    .replace(/°\s?([CFR])\b/g, "deg$1")
    .replace(/^°$/, "deg");
  return /\p{L}|%/u.test(spelling) && unitIfAny(spelling) ? spelling : undefined;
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
