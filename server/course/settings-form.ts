import type { CourseSettings } from "../../src/course/settings.js";
import type { Visit } from "../http/visit.js";
import type { SelectOption } from "../pages/select-option.js";

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

/** The choices of the partial `course-settings`, which takes the values from `form`. */
export interface SettingsChoices {
  readonly zones: readonly SelectOption[];
  readonly decimalMarks: readonly SelectOption[];
  readonly paperSizes: readonly CourseSettings["paperSize"][];
}

export function settingsChoices(timeZone: string): SettingsChoices {
  return {
    zones: [...new Set([...ZONES, timeZone])].map((value) => ({
      value,
      label: value.replaceAll("_", " "),
    })),
    decimalMarks: [
      { value: ".", label: "Point: 12.5" },
      { value: ",", label: "Comma: 12,5" },
      { value: "", label: "Either, as typed" },
    ],
    paperSizes: ["A4", "Letter"],
  };
}

export function typedSettings(visit: Visit): CourseSettings {
  const mark = visit.field("decimalMark");
  return {
    title: visit.field("title"),
    timeZone: visit.field("timeZone"),
    decimalMark: mark === "." || mark === "," ? mark : null,
    paperSize: visit.field("paperSize") === "Letter" ? "Letter" : "A4",
  };
}
