import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { timeField, typedNumber, typedTime, type FormValues } from "../../pages/typed-values.js";
import type { VisitBy } from "../../route.js";
import { percent } from "../assignment-status.js";
import { writtenSections } from "../section-fields.js";

const MOST_ATTEMPTS = 1000;
const MOST_MINUTES = 100_000;

/** The form's boxes, filled in from a published assignment. */
export function ruleFields({ title, kind, rules, timeZone, revision }: Assignment): FormValues {
  const { late, carriedCredit } = rules;
  return {
    ...rules,
    ...{ title, kind, revision },
    opens: timeField(rules.opens, timeZone),
    due: timeField(rules.due, timeZone),
    closes: timeField(rules.closes, timeZone),
    penalty: late && percent(late.penalty),
    per: late?.per,
    carriedCredit: carriedCredit === undefined ? "" : percent(carriedCredit),
  };
}

/** The boxes as the keys of an assignment file, so that one reader checks both. */
export function typedRules(
  visit: VisitBy<"instructor">,
  before?: Assignment,
): Record<string, unknown> {
  const text = (name: string): string | undefined => visit.field(name).trim() || undefined;
  const time = (name: "opens" | "due" | "closes"): string | undefined =>
    typedTime(
      visit.field(name),
      before?.rules[name],
      visit.course.timeZone,
      before?.rules.toTheSecond?.some((key) => key === name),
    );
  const share = (name: string, label: string): number | undefined => {
    const typed = typedNumber(visit.field(name).replace("%", ""), label, { most: 100 });
    return typed && typed / 100;
  };
  const penalty = share("penalty", "The late penalty");
  const attempts = { least: 1, most: MOST_ATTEMPTS, whole: true };
  const minutes = { least: 1, most: MOST_MINUTES };
  return {
    kind: text("kind"),
    category: text("category"),
    opens: time("opens"),
    due: time("due"),
    closes: time("closes"),
    // They have a page of their own.
    sections: before && writtenSections(before),
    late: penalty === undefined ? undefined : { penalty, per: text("per") },
    attempts: typedNumber(visit.field("attempts"), "The number of attempts", attempts),
    time_limit: typedNumber(visit.field("minutes"), "The time limit", minutes),
    solutions: text("solutions"),
    require_units: text("requireUnits") ? true : undefined,
    carried_credit: share("carriedCredit", "The credit for a carried error"),
    instructions: typedInstructions(visit, before),
  };
}

/** A browser changes line ends, which is not an edit. */
function typedInstructions(visit: VisitBy<"instructor">, before?: Assignment): string | undefined {
  const typed = visit.field("instructions").replaceAll("\r\n", "\n").trim();
  return typed === before?.rules.instructions?.trim()
    ? before.rules.instructions
    : typed || undefined;
}
