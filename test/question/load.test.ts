import { describe, expect, it } from "vitest";
import { InputError } from "../../src/errors/input-error.js";
import { failure, pipe, question } from "./sample.js";

describe("a faulty question", () => {
  it("is told where, what and why", () => {
    const error = failure(() => question(pipe.replace("r_1 + t", "r_1 + t * L")));
    expect(error.message.split("\n")).toEqual([
      "sample.yaml:12:8  cannot add a length to an area",
      "  r_2: r_1 + t * L",
      "       ^^^^^^^^^^^  r_1 is in m, t * L is in m²",
    ]);
  });

  it.each([
    ["broken YAML", "unit: mm }", "unit: mm", 4, "not valid YAML"],
    ["a repeated key", "  t: ", "  D: ", 4, "Rename or remove"],
    ["an unknown key", "    points: 2", "    pionts: 2", 28, "Did you mean `points`?"],
    ["an unknown key in a given", "step: 1,", "stpe: 1,", 7, "Did you mean `step`?"],
    ["an unknown key in a step", "    say: The", "    sya: The", 15, "unknown key `sya`"],
    ["a missing answer", "    answer: T_o\n", "", 33, "`answer` is missing"],
    ["an unknown name", "D / 2", "d / 2", 11, "Did you mean `D`?"],
    ["a step used too early", "D / 2", "r_2 - t", 11, "before it is defined"],
    ["an unknown name in the text", "{{T_inf}}", "{{T_room}}", 23, "unknown name `T_room`"],
    ["a formula in a tag", "{{D}}", "{{D/2}}", 22, "Formulas go under `steps`"],
    ["a loop in the text", "{{D}}", "{{#each D}}x{{/each}}", 22, "not available"],
    ["a prototype in the text", "{{D}}", "{{D.constructor}}", 22, "unknown name"],
    ["an ambiguous unit", "W/(m K)", "W/mK", 5, "W/(m K)"],
    ["a unit of another dimension", "unit: W\n", "unit: W/m\n", 27, "dimensions differ"],
    ["no unit", "    unit: W\n", "", 26, "there is no unit"],
    [
      "a difference in degC",
      "answer: T_o",
      "answer: T_s - T_inf",
      35,
      "is a temperature difference",
    ],
    ["a temperature as a difference", "    unit: degC", "    unit: delta_K", 35, "is a difference"],
    ["a sum of temperatures", "q * R_air\n", "T_s\n", 35, "adds two temperatures"],
    ["a tolerance of 0", "1 K", "0%", 36, "more than 0"],
    ["a tolerance of another dimension", "1 K", "1 m", 36, "dimension"],
    ["a backward range", "to: 150", "to: 15", 3, "runs backwards"],
    ["a step of 0", "step: 1,", "step: 0,", 7, "more than 0"],
    ["a mistake in an unknown step", "{ r_1: D }", "{ r_9: D }", 30, "unknown name `r_9`"],
    ["a mistake of another dimension", "{ r_1: D }", "{ r_1: k }", 30, "Keep the dimension"],
    ["a rule that is no condition", "T_o < 60 [degC]", "T_o", 20, "expected a condition"],
  ])("names the line of %s", (_, right, wrong, line, words) => {
    const error = failure(() => question(pipe.replace(right, wrong)));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(words);
    expect(error.place.line).toBe(line);
  });

  const laughs = [..."bcdefghi"].map(
    (name, i) => `${name}: &${name} [${`*${"abcdefgh"[i]},`.repeat(9)}]`,
  );
  it.each([
    ["nothing", "", "must be"],
    ["multiplying aliases", ["a: &a [1]", ...laughs].join("\n"), "aliases"],
    ["an alias of itself", "a: &a [*a]", /nested too deeply|aliases/],
    ["deep brackets", `a: ${"[".repeat(50_000)}`, "nested too deeply"],
    ["deep mappings", `a: ${"{a: ".repeat(5000)}`, /nested too deeply|not valid YAML/],
  ])("is refused where it holds %s", (_, text, words) => {
    const error = failure(() => question(text));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(words);
  });
});
