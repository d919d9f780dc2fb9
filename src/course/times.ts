import { DateTime } from "luxon";
import { InputError } from "../errors/input-error.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:(?:T|\s+)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s*(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/**
 * Reads `2027-02-08 23:59` in a time zone. Where that leaves room (a date alone, or the hour that
 * is repeated when clocks go back), a "start" is the earliest it could mean and an "end" the latest.
 */
export function readTime(text: string, zone: string, edge: "start" | "end" = "end"): number {
  const [, date, hour, minute, seconds = "", offset] = TIME.exec(text.trim()) ?? [];
  const clock = hour && `${hour.padStart(2, "0")}:${minute}`;
  const iso = clock ? `${date}T${clock}${seconds}${offset ?? ""}` : (date ?? "");
  const time = DateTime.fromISO(iso, { zone, locale: "en-GB" });
  if (!time.isValid) {
    throw new InputError(`"${text}" is not a date and time`, "Write it as 2027-02-08 23:59.");
  }
  if (!clock) return (edge === "start" ? time : time.endOf("day")).toMillis();
  if (offset) return time.toMillis();

  if (clock !== "24:00" && !time.toISO().startsWith(`${date}T${clock}`)) {
    throw new InputError(
      `${date} ${clock} does not exist in ${zone}`,
      "The clocks skip it when they go forward. Choose a time before or after.",
    );
  }
  const instants = time.getPossibleOffsets().map((possible) => possible.toMillis());
  return edge === "start" ? Math.min(...instants) : Math.max(...instants);
}

/** For people: "Mon 8 Feb 2027, 23:59 CET". */
export function timeText(time: number, zone: string, clock = "HH:mm"): string {
  const locale = zone.startsWith("America/") ? "en-US" : "en-GB";
  return DateTime.fromMillis(time, { zone, locale }).toFormat(`ccc d LLL yyyy, ${clock} ZZZZ`);
}

export function secondText(time: number, zone: string): string {
  return timeText(time, zone, "HH:mm:ss");
}

/** "09:41:07". */
export function clockText(time: number, zone: string): string {
  return DateTime.fromMillis(time, { zone, locale: "en-GB" }).toFormat("HH:mm:ss");
}

const FACTOR_NAMES = new Map([
  [1, "the usual time"],
  [1.5, "time and a half"],
  [2, "double time"],
]);

export function timeFactorText(factor = 1): string {
  return FACTOR_NAMES.get(factor) ?? `${factor} times the usual time`;
}

/** The same time on the wall clock, some days later. */
export function daysLater(time: number, days: number, zone: string): number {
  return DateTime.fromMillis(time, { zone, locale: "en-GB" }).plus({ days }).toMillis();
}

/** Days by the wall clock, so that the day on which clocks change counts as one. */
export function daysBetween(start: number, end: number, zone: string): number {
  const at = (time: number): DateTime => DateTime.fromMillis(time, { zone, locale: "en-GB" });
  return at(end).diff(at(start), "days").days;
}

/** Whether a time on a whole minute was written with its seconds, as in 12:00:00. */
export function endsOnTheDot(text: string, time: number | undefined): boolean {
  return time !== undefined && time % MINUTE === 0 && TIME.exec(text.trim())?.[4] !== undefined;
}
