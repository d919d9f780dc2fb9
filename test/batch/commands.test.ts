import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package-path.js";
import { terminal } from "../cli/run.js";
import { sweepsInFull } from "../sweep.js";

test.runIf(sweepsInFull)(
  "a TA goes from a form's export to feedback and a filled-in gradebook",
  { timeout: 180_000 },
  () => {
    const { cwd, run, read, write } = terminal();
    cpSync(packagePath("test/fixtures/sheets"), cwd, { recursive: true });
    write(
      "beam.yaml",
      "title: Beam\ngiven: { F: 25 kN }\ntext: A beam carries {{F}}.\nparts: [{ ask: Reaction?, answer: F / 2, unit: N, points: 10 }]",
    );
    write("hw.yaml", "title: Homework 1\nquestions: [./beam.yaml]");
    expect(run("publish hw.yaml --roster canvas-gradebook.csv").status).toBe(0);

    const unmapped = run("grade hw.yaml microsoft-forms.xlsx --out marked");
    expect(unmapped).toMatchObject({ status: 1, stderr: expect.stringContaining("--column 1a=") });
    expect(existsSync(join(cwd, "marked"))).toBe(false);

    const graded = run(
      "grade hw.yaml microsoft-forms.xlsx --out marked --feedback --column",
      "1a=Reaction at A, in kN",
    );
    expect(graded).toMatchObject({ status: 0, stdout: expect.stringContaining("1 to review") });
    const scores = read("marked/grades.csv")
      .trim()
      .split("\n")
      .map((line) => line.split(",")[2]);
    expect(scores).toEqual(["score", "10", "", "10", "10", "0", "10"]);
    expect(readdirSync(join(cwd, "marked/feedback"))).toHaveLength(5);

    expect(run("gradebook --format moodle --into moodle-grades.csv --out upload.csv").status).toBe(
      0,
    );
    expect(read("upload.csv")).toBe(
      read("moodle-grades.csv").replace(/edu,(8.50|7.25|9.00)/g, "edu,10"),
    );
  },
);
