import type { RubricItem } from "../question.js";
import type { Reader } from "./reader.js";
import type { YamlPath } from "./yaml-path.js";

/** A part's points, which are those of its rubric if it has one. */
export function partPoints(
  { points, rubric }: { points?: number; rubric?: readonly RubricItem[] },
  path: YamlPath,
  reader: Reader,
): number {
  if (!rubric) return points ?? 1;
  for (const [index, { text }] of rubric.entries()) {
    const at = [...path, "rubric", index, "text"];
    if (/\{\{\s*[#A-Za-z_][^{}]*\}\}/.test(text)) {
      const remedy = "It is the same for the whole class. Put values in the part's `answer`.";
      reader.yaml.fail(at, "a rubric cannot show a student's values", remedy);
    }
    if (rubric.findIndex((item) => item.text === text) < index)
      reader.yaml.fail(at, "the rubric has this item twice", "Give each item its own words.");
  }
  const sum = Number(rubric.reduce((all, item) => all + item.points, 0).toPrecision(12));
  if (points === undefined || Math.abs(points - sum) < 1e-9) return sum;
  return reader.yaml.fail(
    [...path, "points"],
    `the part has \`points: ${points}\`, but its rubric adds up to ${sum}`,
    "Make them agree, or leave `points` out.",
  );
}
