import { InputError } from "../errors/input-error.js";
import type { CourseRow } from "../store/courses.js";

export type CourseSettings = Pick<CourseRow, "title" | "timeZone" | "decimalMark" | "paperSize">;

export function defaultSettings(): CourseSettings {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return { title: "", timeZone: zoneName(timeZone) ?? "UTC", decimalMark: null, paperSize: "A4" };
}

/** The settings that were given, without those left undefined. */
export function checkSettings(settings: Partial<CourseSettings>): Partial<CourseSettings> {
  const { title, timeZone, decimalMark, paperSize } = settings;
  if (timeZone !== undefined && zoneName(timeZone) === undefined) {
    throw new InputError(
      `"${timeZone}" is not a time zone`,
      "Name a region and a city, such as Europe/Berlin or America/Chicago.",
    );
  }
  return {
    ...(title !== undefined && { title: title.trim() }),
    ...(timeZone !== undefined && { timeZone }),
    ...(decimalMark !== undefined && { decimalMark }),
    ...(paperSize !== undefined && { paperSize }),
  };
}

function zoneName(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
