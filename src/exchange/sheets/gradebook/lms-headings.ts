import { headingKey } from "../headings.js";
import type { GradebookFormat, GradeColumn } from "./grade-sheet.js";

/** Canvas takes such a column for one of its own totals, and drops it without a word. */
const CANVAS_TOTAL = /(Current|Final) (Score|Points|Grade)/g;

/** What each LMS writes around an assignment's title. */
const DECORATIONS = [
  /\s*\(\d+\)$/, // Canvas: Homework 1 (90211)
  /^[^:]+: (?=.*\(Real\)$)|\s*\(Real\)$/gi, // Moodle: Assignment: Homework 1 (Real)
  /\s*\(Real\)$/i,
  /\s*(\[Total Pts:.*\])?\s*(\|\d+)?$/i, // Blackboard: Homework 1 [Total Pts: 10 Score] |664617
  /\s+Points Grade(\s*<.*>)?$/i, // Brightspace: Homework 1 Points Grade <Numeric MaxPoints:10>
];

export function gradeHeading({ title, max }: GradeColumn, format: GradebookFormat): string {
  if (format === "canvas") return title.replace(CANVAS_TOTAL, "$1-$2");
  if (format === "blackboard") return `${title} [Total Pts: ${max} Score]`;
  return format === "brightspace" ? `${title} Points Grade` : title;
}

export function isHeadingOf({ id, title }: GradeColumn, heading: string): boolean {
  if (/^(.* )?(Current|Final) (Score|Points|Grade)$/.test(heading)) return false;
  const bare = [heading, ...DECORATIONS.map((decoration) => heading.replace(decoration, ""))];
  const names = [title, id].map(titleKey).filter(Boolean);
  return bare.some((text) => names.includes(titleKey(text)));
}

/** "Quiz 1.1" is not "Quiz 11". */
function titleKey(title: string): string {
  return headingKey(title.replace(/(?<=\d)[^\p{L}\d]+(?=\d)/gu, "x"));
}

export function maxInHeading(heading: string): string | undefined {
  return /(?:Total Pts: |MaxPoints:)(\d[\d.,\s'’]*)/i.exec(heading)?.[1]?.trim();
}
