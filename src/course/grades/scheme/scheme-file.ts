import * as z from "zod";
import { tidy } from "../../../marking/points.js";
import { YamlFile } from "../../../question/read/yaml-file.js";
import { readTextFile } from "../../text-file.js";
import { sameCategory, type Category, type Scheme } from "./scheme.js";

export const MOST_DROPPED = 100;

const schemeSchema = z.strictObject({
  categories: z.record(
    z.string(),
    z.strictObject({
      weight: z.union([z.string(), z.number()]),
      drop_lowest: z.int().min(0).max(MOST_DROPPED).default(0),
    }),
  ),
});

export function readSchemeFile(file: string): Scheme {
  const yaml = new YamlFile(file, readTextFile(file));
  const written = Object.entries(yaml.parse(schemeSchema).categories);
  if (written.length === 0)
    yaml.fail(
      ["categories"],
      "there is no category",
      "Add one, such as `Exams: { weight: 100% }`.",
    );
  // Without a % sign, 0.3 and 0.7 are fractions, and 30 and 70 are per cent.
  const areFractions = written.every(([, { weight }]) => typeof weight === "string" || weight <= 1);

  const scheme = written.map(([name, { weight, drop_lowest: dropLowest }]): Category => {
    const percent =
      typeof weight === "number"
        ? weight * (areFractions ? 100 : 1)
        : Number(/^(\d+(?:\.\d+)?)\s*%$/.exec(weight.trim().replace(",", "."))?.[1]);
    if (!(percent >= 0 && percent <= 100)) {
      const problem = `"${weight}" is not between 0% and 100%`;
      yaml.fail(["categories", name, "weight"], problem, "Write it as 30%.");
    }
    return { name: name.trim(), weight: tidy(percent), dropLowest };
  });
  const fault = faultIn(scheme);
  if (!fault) return scheme;
  const [key] = written[fault.index] ?? [];
  return yaml.fail(["categories", key ?? ""], fault.problem, fault.remedy);
}

/** The first category that no scheme can have, if there is one. */
export function faultIn(
  scheme: Scheme,
): { index: number; problem: string; remedy: string } | undefined {
  for (const [index, { name }] of scheme.entries()) {
    if (name === "" || name.length > 100)
      return { index, problem: "a category needs a name of up to 100 letters", remedy: "Name it." };
    if (scheme.slice(0, index).some((other) => sameCategory(other.name, name)))
      return { index, problem: `the category ${name} is there twice`, remedy: "Keep one of them." };
  }
  if (scheme.length === 0 || scheme.some(({ weight }) => weight > 0)) return undefined;
  return { index: 0, problem: "every weight is 0%", remedy: "Give a category some weight." };
}
