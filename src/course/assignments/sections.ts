import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";
import type { Assignment, Dates, Rules, SectionDates } from "./assignment.js";

// A student's dates are the class's, then their section's, then their own. This file takes the
// first step, and `deadlines.ts` the second.

export const DATE_KEYS = ["opens", "due", "closes"] as const;

/** Case does not tell sections apart, nor do leading zeros, which YAML and spreadsheets drop. */
export function sectionKey(name: string): string {
  return name
    .normalize("NFC")
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
}

export function bySectionName(one: { section: string }, other: { section: string }): number {
  return one.section.localeCompare(other.section, "en", { numeric: true });
}

export function datesOfSection({ sections }: Rules, name?: string): SectionDates | undefined {
  if (!sections || name === undefined) return undefined;
  const key = sectionKey(name);
  return sections.find(({ section }) => sectionKey(section) === key);
}

/** The rules as they are for a section. Its deadline takes the time for late work along with it. */
export function rulesFor(rules: Rules, section?: string): Rules {
  const own = datesOfSection(rules, section);
  if (!own) return rules;
  const { opens = rules.opens, due = rules.due, closes = movedClose(rules, own) } = own;
  const source = {
    due: own.due === undefined ? rules : own,
    closes: own.closes === undefined ? rules : own,
  };
  const toTheSecond = (["due", "closes"] as const).filter((key) =>
    closes === due && own.due !== undefined
      ? own.toTheSecond?.includes("due")
      : source[key].toTheSecond?.includes(key),
  );
  return { ...rules, opens, due, closes, toTheSecond };
}

function movedClose({ due, closes }: Dates, own: Dates): number | undefined {
  return closes === undefined || own.due === undefined
    ? closes
    : own.due + closes - (due ?? closes);
}

/** Undefined, which stands for the rest of the class, and then each section with its own dates. */
export function datedGroups({ sections = [] }: Rules): (string | undefined)[] {
  return [undefined, ...sections.map(({ section }) => section)];
}

/** The sections that these students are in, and how many are in each. */
export function sectionsAmong(
  students: readonly Partial<Pick<Student, "section">>[],
): { section: string; students: number }[] {
  const found = new Map<string, { section: string; students: number }>();
  for (const { section } of students) {
    if (!section) continue;
    const known = found.get(sectionKey(section)) ?? { section, students: 0 };
    found.set(sectionKey(section), { ...known, students: known.students + 1 });
  }
  return [...found.values()].sort(bySectionName);
}

/** Warns of a section that has no student, and of a section's new deadline that is in the past. */
export function sectionNotices(
  before: Rules | undefined,
  { rules }: Pick<Assignment, "rules">,
  students: readonly Partial<Pick<Student, "section">>[],
  now: number,
): string[] {
  const known = sectionsAmong(students).map(({ section }) => section);
  const hint = known.length > 0 ? `The roster has ${known.join(", ")}.` : "The roster has none.";
  return (rules.sections ?? []).flatMap(({ section, due, closes }) => {
    if (!known.some((name) => sectionKey(name) === sectionKey(section)))
      return `No student is in section ${section}, so nobody has its dates. ${hint}`;
    const old = before && datesOfSection(before, section);
    const deadline = due ?? closes ?? now;
    const isNewlyPast = deadline < now && deadline !== (old?.due ?? old?.closes);
    return isNewlyPast ? `The deadline of section ${section} has already passed.` : [];
  });
}

/** "opens Mon 1 Feb 2027, 09:00 CET, due Mon 8 Feb 2027, 23:59 CET". */
export function datesText(dates: Dates, zone: string): string {
  const texts = DATE_KEYS.flatMap((key) =>
    dates[key] === undefined ? [] : `${key} ${timeText(dates[key], zone)}`,
  );
  return texts.join(", ") || "no dates";
}
