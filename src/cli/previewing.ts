import { createInterface } from "node:readline/promises";
import type { Command } from "commander";
import { effectNotices, type Effects } from "../course/assignments/effects.js";
import { counted } from "../course/counted.js";
import { countMoves, describeMove, describePartMove, type Move } from "../course/grades/moves.js";
import type { Previewed } from "../course/grades/preview.js";
import { describeCourseMove, type CourseMove } from "../course/grades/scheme/course-moves.js";
import { groupBy } from "../course/group-by.js";
import { describeRenewal } from "../course/papers/renewal.js";
import { InputError } from "../errors/input-error.js";

export interface PreviewFlags extends Previewed {
  readonly dryRun?: boolean;
  readonly yes?: boolean;
}

export function previewOptions(command: Command): Command {
  return command
    .option("--dry-run", "show what it would do, and change nothing")
    .option("--expect <token>", "go ahead only if it does just what that dry run showed")
    .option("--yes", "at a terminal, go ahead without asking");
}

/** A script is never asked, so that it keeps running unattended. */
export function asksFirst({ yes, expect }: PreviewFlags): boolean {
  return !yes && expect === undefined && process.stdin.isTTY && process.stdout.isTTY;
}

export async function confirm(lines: readonly string[]): Promise<void> {
  console.log(lines.join("\n"));
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal
    .question("Go ahead? [y/N] ")
    .catch(() => "")
    .finally(() => terminal.close());
  if (!/^y(es)?$/i.test(answer.trim())) throw new InputError("nothing was changed");
}

export function dryRunLine(token: string): string {
  return `Nothing has changed yet. To do just this, replace --dry-run with --expect ${token}.`;
}

export function moveLines(moves: readonly Move[]): string[] {
  return moves.flatMap((move) => [
    `${move.student.studentId}  ${move.student.name}  ${describeMove(move)}`,
    ...move.parts.map((part) => `  ${describePartMove(part)}`),
  ]);
}

export function courseMoveLines(moves: readonly CourseMove[]): string[] {
  return [
    ...moves.map(
      (move) => `${move.student.studentId}  ${move.student.name}  ${describeCourseMove(move)}`,
    ),
    courseMoveTally(moves),
  ];
}

export function courseMoveTally(moves: readonly CourseMove[]): string {
  return `This changes ${counted(moves.length, "course grade")}.`;
}

/** "3 grades (2 up, 1 down)" */
export function moveTally(moves: readonly Move[]): string {
  const { rising, falling } = countMoves(moves);
  return (
    counted(moves.length, "grade") + (moves.length > 0 ? ` (${rising} up, ${falling} down)` : "")
  );
}

export function effectLines(effects: Effects): string[] {
  const { moves, courseMoves, renewals } = effects;
  const alike = [...groupBy(renewals, describeRenewal)].map(
    ([what, own]) => `${own.map(({ student }) => student.studentId).join(", ")}: ${what}`,
  );
  const isRenewed = renewals.some(({ renewed, barred }) => renewed.length + barred.length > 0);
  return [
    ...effectNotices(effects),
    ...moveLines(moves),
    ...(moves.length > 0 ? [`This changes ${moveTally(moves)}.`] : []),
    ...(courseMoves.length > 0 ? courseMoveLines(courseMoves) : []),
    ...alike,
    ...(renewals.some(({ renewed }) => renewed.length > 0)
      ? ["Papers that were printed for these students are out of date."]
      : []),
    ...(isRenewed
      ? ["With --keep-numbers, students answer again on the numbers whose solution they saw."]
      : []),
  ];
}
