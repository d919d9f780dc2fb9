import { BoundedCache } from "../bounded-cache.js";
import { unitText } from "../print-unit.js";
import type { Unit } from "../unit.js";
import { fitUnit } from "./fit-unit.js";
import { plainText } from "./plain-text.js";
import { PROBLEMS, unreadable, type ReadingProblem } from "./problems.js";

export interface UnitOptions {
  /** The part's unit is hidden: the student must type one, and no problem names it. */
  requireUnit?: boolean | undefined;
  /** The unit in a column's header, which its bare numbers are in. */
  bareUnit?: string | undefined;
}

const SOME_DEGREES = /^(?:°|deg(?:ree)?s?)$/i;

type FittedUnits = Record<"hidden" | "shown", BoundedCache<Unit | ReadingProblem>>;
const fittedUnits = new BoundedCache<FittedUnits>(200);

/** Returns undefined if the number is in the part's own unit. */
export function unitMeant(
  typed: string,
  expected: Unit,
  { bareUnit, requireUnit = false }: UnitOptions,
): Unit | ReadingProblem | undefined {
  const lacksScale = expected.temperature !== undefined && SOME_DEGREES.test(typed);
  if (typed !== "" && !lacksScale) return fittedUnit(typed, expected, requireUnit);

  if (bareUnit) {
    const unit = fittedUnit(bareUnit, expected, requireUnit);
    return "problem" in unit
      ? unreadable(`Check the unit in the column's header. ${unit.problem}`)
      : unit;
  }
  const isKelvin =
    lacksScale && expected.temperature === "absolute" && !unitText(expected).startsWith("°");
  if (isKelvin || (lacksScale && requireUnit)) return PROBLEMS.noScale;
  return requireUnit && unitText(expected) !== "" ? PROBLEMS.noUnit : undefined;
}

export function fittedUnit(
  typed: string,
  expected: Unit,
  isHidden: boolean,
): Unit | ReadingProblem {
  const { hidden, shown } = fittedUnits.get(expected.text, () => ({
    hidden: new BoundedCache(200),
    shown: new BoundedCache(200),
  }));
  return (isHidden ? hidden : shown).get(typed, () =>
    fitUnit(plainText(typed), expected, isHidden),
  );
}
