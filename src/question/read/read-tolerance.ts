import { roundToFigures } from "../../quantity/print-number.js";
import { hertzFactor } from "../../quantity/turns.js";
import { convertsTo, type Unit } from "../../quantity/unit.js";
import type { Tolerance } from "../question.js";
import { splitQuantity } from "./givens.js";
import { Reader } from "./reader.js";
import type { YamlPath } from "./yaml-path.js";

const DEFAULT_PERCENT = 2;

export function readTolerance(
  written: string | undefined,
  unit: Unit,
  path: YamlPath,
  reader: Reader,
): Tolerance {
  if (written === undefined) {
    return unit.temperature === "absolute"
      ? { kind: "temperature" }
      : { kind: "relative", percent: DEFAULT_PERCENT };
  }
  if (/^exact(ly)?$/i.test(written)) return { kind: "exact" };
  const example = unit.text === "1" ? "0.01" : `1 ${unit.text}`;
  const fail = (problem: string): never =>
    reader.yaml.fail(
      path,
      problem,
      `Write a tolerance such as \`1%\`, \`${example}\` or \`3 figures\`.`,
    );

  const unsupported = unsupportedTolerance(written, unit);
  if (unsupported)
    reader.yaml.fail(path, `the tolerance \`${written}\` is not supported`, unsupported);

  const [size, suffix] =
    splitQuantity(written.replace(/^±/, "")) ?? fail("the tolerance is not a number");
  if (size <= 0) fail("the tolerance must be more than 0");
  if (suffix === "%") return { kind: "relative", percent: size };
  if (/^(significant )?figures?$/.test(suffix)) {
    if (!Number.isInteger(size) || size > 10) fail("the figures must be a whole number up to 10");
    return { kind: "figures", figures: size };
  }
  const own = reader.unit(suffix, path);
  if (!convertsTo(own, unit)) fail("the tolerance has not the answer's dimension");
  // A bare number is in the part's unit, as a student's would be.
  const width =
    suffix === ""
      ? size
      : roundToFigures((size * own.factor * hertzFactor(own, unit)) / unit.factor, 12);
  return { kind: "absolute", width };
}

/** What to write instead of `2 decimals`. */
function unsupportedTolerance(written: string, { text }: Unit): string | undefined {
  const unit = ["1", "%"].includes(text) ? "" : ` ${text}`;
  const decimals = /^(\d) (?:decimals?|decimal places?|dp)$/.exec(written)?.[1];
  return (
    decimals &&
    `Write \`0.${"0".repeat(Number(decimals))}5${unit}\`, which is half of the last place.`
  );
}
