import type { Assignment, Dates, SectionDates } from "../../src/course/assignments/assignment.js";
import { readSections, rulesShape } from "../../src/course/assignments/rules.js";
import { DATE_KEYS, datesOfSection } from "../../src/course/assignments/sections.js";
import { fingerprint } from "../../src/course/fingerprint.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import type { Visit } from "../http/visit.js";
import { timeField, typedTime, withoutPlace } from "../pages/typed-values.js";

const FORM = "the form";

type DateKey = (typeof DATE_KEYS)[number];
type WrittenDates = Partial<Record<DateKey, string>>;

/** The key `sections`, as the assignment's file would have it. */
export function writtenSections({ rules, timeZone }: Assignment): Record<string, WrittenDates> {
  return Object.fromEntries(
    (rules.sections ?? []).map((own) => [
      own.section,
      writtenDates((key) => timeField(own[key], timeZone), own, timeZone),
    ]),
  );
}

export function sectionsStamp({ rules }: Assignment): string {
  return fingerprint(rules.sections);
}

/** The rows of the page of dates by section, as they were typed. */
export function sentSections(visit: Visit): Record<"section" | DateKey, string>[] {
  const rows = Object.keys(visit.form).flatMap((name) => /^section\.(\d+)$/.exec(name)?.[1] ?? []);
  return rows.map((row) => {
    const box = (name: string): string => visit.field(`${name}.${row}`);
    return { section: box("section"), opens: box("opens"), due: box("due"), closes: box("closes") };
  });
}

/** What the page of dates by section says, checked as an assignment file is. */
export function typedSections(
  visit: Visit,
  { rules, timeZone }: Assignment,
): SectionDates[] | undefined {
  const typed = sentSections(visit).flatMap((row) => {
    const before = datesOfSection(rules, row.section);
    const dates = writtenDates((key) => row[key], before, timeZone);
    // The roster may spell the name otherwise than the file did, which is no change.
    return Object.keys(dates).length > 0 ? [[(before ?? row).section, dates] as const] : [];
  });
  const yaml = new YamlFile(FORM, JSON.stringify(Object.fromEntries(typed)));
  return withoutPlace(FORM, () => readSections(yaml, yaml.parse(rulesShape.sections), timeZone));
}

function writtenDates(
  box: (key: DateKey) => string,
  before: Dates | undefined,
  zone: string,
): WrittenDates {
  const dates: WrittenDates = {};
  for (const key of DATE_KEYS) {
    const isExact = before?.toTheSecond?.some((exact) => exact === key);
    const time = typedTime(box(key), before?.[key], zone, isExact);
    if (time !== undefined) dates[key] = time;
  }
  return dates;
}
