import type { Scope } from "../../formula/check.js";
import { isTemperature } from "../../formula/temperature.js";
import type { NumberType } from "../../formula/types.js";
import { DIMENSIONLESS, sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { siUnit } from "../../quantity/print-unit.js";
import { parseUnit, type Unit } from "../../quantity/unit.js";
import { leavesOf } from "../draw/paths.js";
import type { Given } from "../question.js";

export function isCustomary({ text }: Unit): boolean {
  return /ft|\bin\b|Btu|lb|deg[FR]|°[FR]|psi|gal/.test(text);
}

/** The unit of each given and step: the author's, or else one that suits the question. */
export function printingUnits(
  scope: Scope,
  givens: readonly Given[],
  stated: ReadonlyMap<string, Unit>,
): Map<string, Unit> {
  const given = givens
    .flatMap(({ units }) => [...units])
    .filter((cell): cell is [string, Unit] => !!cell[1]);
  const units = new Map([...stated, ...given]);
  const inUse = [...given.map(([, unit]) => unit), ...stated.values()];
  for (const [path, type] of [...scope].flatMap(([name, of]) => leavesOf(name, of))) {
    if (type.kind === "number" && !units.has(path)) units.set(path, suitableUnit(type, inUse));
  }
  return units;
}

export function suitableUnit(type: NumberType, inUse: readonly Unit[]): Unit {
  const { dimension } = type;
  const customary = inUse.filter(isCustomary);
  if (isTemperature(type)) {
    return inUse.find(({ temperature }) => temperature === "absolute") ?? parseUnit("K");
  }
  if (sameDimension(dimension, TEMPERATURE)) {
    // Where the kind is not known, a scale without an offset is right for both.
    const [metric, us] = type.level === 0 ? ["delta_K", "delta_degF"] : ["K", "degR"];
    return parseUnit(customary.length > 0 ? us : metric);
  }
  const like = customary.find((unit) => sameDimension(unit.dimension, dimension));
  return like && !sameDimension(dimension, DIMENSIONLESS) ? like : siUnit(dimension);
}
