import { existsSync, statSync } from "node:fs";
import type { Command } from "commander";
import {
  CHECKED_VARIANTS,
  checkSource,
  failedReport,
} from "../../course/questions/check-question.js";
import {
  bankIds,
  findQuestion,
  readQuestionFile,
  yamlFilesIn,
} from "../../course/questions/question-files.js";
import { describeProblem, InputError } from "../../errors/input-error.js";
import { numberText } from "../../quantity/print-number.js";
import { percent, slipsText, type Report } from "../../question/check/finding.js";
import { count } from "../arguments.js";
import { example } from "../example.js";
import { progress } from "../progress.js";

interface Flags {
  readonly variants: number;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("find what is wrong or unfair in questions")
    .argument(
      "[paths...]",
      "files, folders, or ids or folders of the bank; the whole bank by default",
    )
    .option("--variants <n>", "how many to try of each", count, CHECKED_VARIANTS)
    .option("--strict", "makes warnings errors")
    .option("--json", "prints JSON")
    .action((paths: string[], flags: Flags) => {
      const references = paths.length > 0 ? paths.flatMap(expand) : bankIds();
      const advance = progress("Checking");
      const reports = references.flatMap((reference, index) => {
        advance(index, references.length);
        return check(reference, flags);
      });
      advance(1, 1);
      if (reports.length === 0)
        throw new InputError(
          `there is no question in ${paths.join(", ")}`,
          "Name a question's YAML file.",
        );
      console.log(
        flags.json
          ? JSON.stringify(reports)
          : [...reports.map(reportText), summary(reports)].join("\n\n"),
      );
      if (reports.some(({ findings }) => findings.some(({ severity }) => severity === "error")))
        process.exitCode = 1;
    });
  example(command, "gradeflux check my-course/questions --strict");
}

function expand(path: string): string[] {
  if (existsSync(path)) return statSync(path).isDirectory() ? yamlFilesIn(path) : [path];
  const inFolder = bankIds().filter((id) => id.startsWith(`${path.replace(/\/$/, "")}/`));
  return inFolder.length > 0 ? inFolder : [path];
}

function check(reference: string, { variants, strict }: Flags): Report[] {
  try {
    const source = existsSync(reference) ? readQuestionFile(reference) : findQuestion(reference);
    // A course's folder holds its assignments too.
    if (/^questions:/m.test(source.text) && !/^parts:/m.test(source.text)) return [];
    const report = checkSource(source, variants);
    if (!strict) return [report];
    return [
      {
        ...report,
        findings: report.findings.map((finding) => ({ ...finding, severity: "error" })),
      },
    ];
  } catch (error) {
    return [failedReport({ id: reference, file: reference }, error)];
  }
}

function reportText(report: Report): string {
  const { id, findings, parts, kept, variants = 0, neighbour = 0, absurd = 0 } = report;
  const figure = (value: number): string => numberText(value, { figures: 3 });
  const distinct = variants < 1e5 ? String(variants) : figure(variants);
  const figures = `${percent(kept ?? 0)} of draws kept, ${distinct} variants, a neighbour earns ${percent(neighbour)}`;
  const students = `  an absurd number earns ${percent(absurd)}; ${slipsText([report])}`;
  return [
    kept === undefined ? id : `${id}: ${figures}`,
    ...(parts.length > 0 ? [students] : []),
    ...parts.map((part) =>
      `  (${part.id}) ${figure(part.min)} to ${figure(part.max)} ${part.unit === "1" ? "" : part.unit}`.trimEnd(),
    ),
    ...findings.map((finding) =>
      describeProblem(`${finding.severity}: ${finding.problem}`, finding.remedy, finding),
    ),
  ].join("\n");
}

function summary(reports: readonly Report[]): string {
  const counted = (number: number, noun: string): string =>
    `${number} ${noun}${number === 1 ? "" : "s"}`;
  const findings = reports.flatMap((report) => report.findings);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const shares = reports.flatMap(({ neighbour, parts }) =>
    parts.length > 0 ? (neighbour ?? []) : [],
  );
  const mean = shares.reduce((sum, share) => sum + share / shares.length, 0);
  const paying = reports.filter(({ absurd }) => absurd).length;
  const tail =
    shares.length > 1
      ? ` In the mean, a neighbour earns ${percent(mean)}.\nAn absurd number earns points in ${counted(paying, "question")}; ${slipsText(reports)}.`
      : "";
  return `${counted(reports.length, "question")} checked: ${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}.${tail}`;
}
