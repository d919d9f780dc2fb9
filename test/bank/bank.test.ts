import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readAssignmentFile } from "../../src/course/assignments/assignment-file.js";
import { checkSource } from "../../src/course/questions/check-question.js";
import { bankIds, findQuestion, yamlFilesIn } from "../../src/course/questions/question-files.js";
import { markAnswers } from "../../src/marking/mark.js";
import { packagePath } from "../../src/package-path.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { sweep, sweepsInFull } from "../sweep.js";

const ids = bankIds();

describe("the strict check", () => {
  const reports = new Map();
  const reportOn = (id) =>
    reports.get(id) ?? reports.set(id, checkSource(findQuestion(id))).get(id);

  it.each(sweep(ids, 12))("finds nothing in %s", (id) => expect(reportOn(id).findings).toEqual([]));

  it.runIf(sweepsInFull)("finds that a neighbour's answers earn at most 4% in the mean", () => {
    const shares = ids.map((id) => reportOn(id).neighbour);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeLessThanOrEqual(0.04);
  });

  it.runIf(sweepsInFull)(
    "finds that at most 5% of the slips that reach several parts cost more than one",
    () => {
      const total = (key) => ids.reduce((sum, id) => sum + reportOn(id).slips[key], 0);
      expect(total("tried")).toBeGreaterThan(1000);
      expect(total("costly") / total("tried")).toBeLessThanOrEqual(0.05);
    },
  );

  it("finds nothing in the starter's own question", () => {
    expect(
      reportOn(packagePath("templates/starter/questions/hot-water-tank.yaml")).findings,
    ).toEqual([]);
  });
});

describe("answers worked out from the printed text alone (model-labelled)", () => {
  const { questions } = JSON.parse(
    readFileSync(packagePath("test/fixtures/bank/independent-answers.json"), "utf8"),
  );

  it.each(ids)("are marked correct in %s", (id) => {
    const question = loadQuestion(findQuestion(id));
    const { given, answers } = questions[id];
    const { parts } = markAnswers(question, solveVariant(question, given), answers, {
      decimalMark: ".",
    });
    const expected = question.parts.map(({ type }) => (type === "written" ? "blank" : "correct"));
    expect(parts.map(({ verdict }) => verdict)).toEqual(expected);
  });
});

it("init has a homework for each topic, a midterm and a final", () => {
  const files = yamlFilesIn(packagePath("templates/starter/assignments"));
  const topics = [...new Set(ids.map((id) => id.split("/")[0]))];
  expect(files.map((file) => readAssignmentFile(file, "UTC").slug).sort()).toEqual(
    [...topics, "final", "midterm"].sort(),
  );
});
