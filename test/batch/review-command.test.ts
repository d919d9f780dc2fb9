import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package-path.js";
import { terminal } from "../cli/run.js";
import { sweepsInFull } from "../sweep.js";

// The wall's answers are 2400 W for 2 points, or 1200 W by a listed mistake, and 10 °C for 1.
test.runIf(sweepsInFull)(
  "a TA gives credit, corrects a reading and claims a row on the command line",
  () => {
    const { cwd, run, read, write } = terminal();
    cpSync(packagePath("test/fixtures/server/wall.yaml"), `${cwd}/wall.yaml`);
    write("hw.yaml", "title: Homework\nquestions: [./wall.yaml]");
    write("roster.csv", "student_id,name\n1,Ana Sample\n2,Ben Sample\n3,Cy Sample");
    write("answers.csv", "student_id,1a,1b\n1,1200,see back\n2,1200,\n9,2400,10");
    run("publish hw.yaml --roster roster.csv");
    run("grade hw.yaml answers.csv --out marked");

    const { stdout } = run("review hw.yaml");
    const idOf = (text: string) => new RegExp(`^ +(\\w+) .*${text}`, "m").exec(stdout)![1];
    expect(stdout).toMatch(/Nothing handed in\s+3 {2}Cy Sample/);
    const credit = `review hw.yaml --group ${idOf("2 × The outer face")} --points 1.5`;
    expect(run(credit)).toMatchObject({ status: 1, stderr: expect.stringContaining("a reason") });
    expect(run(credit, "--comment", "Right method").stdout).toContain("Saved for 2");
    run(`review hw.yaml --group ${idOf("see back")} --read-as 10`);
    run(`review hw.yaml --row ${idOf("answers.csv:4")} --student 3`);

    expect(run("grade hw.yaml answers.csv --out marked").stdout).toContain("0 to review");
    expect(read("marked/grades.csv")).toMatch(
      /Ana Sample,2.5,.*\s+.*Ben Sample,1.5,.*\s+.*Cy Sample,3,/,
    );
  },
  240_000,
);
