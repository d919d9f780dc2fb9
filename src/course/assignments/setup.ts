import { timeText } from "../times.js";
import { pinsOf, type Assignment, type Rules } from "./assignment.js";
import { datesText } from "./sections.js";
import { describeWorthChanges } from "./worth-edits.js";

/** All that an instructor sets, in a file or in the browser. */
export type Setup = Pick<Assignment, "title" | "kind" | "rules" | "slots" | "stage">;

/** Each thing that can be changed by itself, under its key in an assignment file. */
const RULE_KEYS = {
  opens: "opens",
  due: "due",
  closes: "closes",
  sections: "sections",
  late: "late",
  attempts: "attempts",
  minutes: "time_limit",
  solutions: "solutions",
  requireUnits: "require_units",
  carriedCredit: "carried_credit",
  instructions: "instructions",
  category: "category",
} as const satisfies Record<Exclude<keyof Rules, "toTheSecond">, string>;

export type SetupKey = "title" | "kind" | "slots" | "draft" | keyof typeof RULE_KEYS;

export const SETUP_KEYS = [
  "title",
  "kind",
  "slots",
  "draft",
  ...Object.keys(RULE_KEYS),
] as SetupKey[];

/** A question's version is no part of this, as only a regrade changes that. Nor is its worth. */
export function differsIn(key: SetupKey, one: Setup, other: Setup): boolean {
  return JSON.stringify(valueOf(one, key)) !== JSON.stringify(valueOf(other, key));
}

function valueOf(setup: Setup, key: SetupKey): unknown {
  if (key === "slots") return setup.slots.map(({ pick, from }) => [pick, from.map(({ id }) => id)]);
  if (key === "draft") return setup.stage === "draft";
  return key === "title" || key === "kind" ? setup[key] : setup.rules[key];
}

export function keyName(key: SetupKey): string {
  if (key === "slots") return "questions";
  return key === "title" || key === "kind" || key === "draft" ? key : RULE_KEYS[key];
}

export function settingText(setup: Setup, key: SetupKey, zone: string): string {
  const { late, sections = [], carriedCredit = 1, instructions = "" } = setup.rules;
  const value = valueOf(setup, key);
  const percent = (share: number): string => `${Number((share * 100).toPrecision(12))}%`;
  if (value === undefined) return "none";
  if (key === "slots")
    return pinsOf(setup.slots)
      .map(({ id }) => id)
      .join(", ");
  if (key === "opens" || key === "due" || key === "closes") return timeText(Number(value), zone);
  if (key === "sections")
    return sections.map((own) => `${own.section} (${datesText(own, zone)})`).join(", ");
  if (key === "late" && late)
    return `${percent(late.penalty)}${late.per ? ` for each ${late.per}` : ""}`;
  if (key === "minutes") return `${Number(value)} min`;
  if (key === "carriedCredit") return percent(carriedCredit);
  return JSON.stringify(key === "instructions" ? instructions.slice(0, 200) : value);
}

/** One sentence for each difference, for a preview and for the audit log. */
export function describeChanges(before: Setup, after: Setup, zone: string): string[] {
  const settings = SETUP_KEYS.filter((key) => differsIn(key, before, after)).map((key) =>
    key === "slots"
      ? "Changed the list of questions."
      : `Changed ${keyName(key)} from ${settingText(before, key, zone)} to ${settingText(after, key, zone)}.`,
  );
  return [...settings, ...describeWorthChanges(before, after)];
}
