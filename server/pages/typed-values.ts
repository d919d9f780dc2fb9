import { DateTime } from "luxon";
import { InputError } from "../../src/errors/input-error.js";

/** What stands in a form's boxes, by their names. */
export type FormValues = Readonly<Record<string, unknown>>;

interface Range {
  readonly least?: number;
  readonly most: number;
  readonly whole?: boolean;
}

/** A form's number, with either decimal mark. Nothing where the box is empty. */
export function typedNumber(
  text: string,
  label: string,
  { least = 0, most, whole = false }: Range,
): number | undefined {
  const typed = text.trim();
  if (typed === "") return undefined;
  const value = /^(\d+([.,]\d*)?|[.,]\d+)$/.test(typed) ? Number(typed.replace(",", ".")) : NaN;
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new InputError(
    `${label} cannot be “${typed}”`,
    `Give a ${whole ? "whole " : ""}number from ${least} to ${most}.`,
  );
}

/** As an `<input type="datetime-local">` holds it. */
export function timeField(time: number | undefined, zone: string): string {
  if (time === undefined) return "";
  return DateTime.fromMillis(time, { zone, locale: "en-GB" }).toFormat("yyyy-MM-dd'T'HH:mm");
}

/** A box holds neither seconds nor an offset, so a time that was not touched keeps its instant. */
export function typedTime(
  text: string,
  before: number | undefined,
  zone: string,
  toTheSecond = false,
): string | undefined {
  if (before === undefined || text !== timeField(before, zone)) return text.trim() || undefined;
  const exact = new Date(before).toISOString();
  return toTheSecond ? exact : exact.replace(":00.000Z", "Z");
}

/** For a form that is checked by a file's reader: its faults have no file or line to point to. */
export function withoutPlace<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error.place?.file !== file) throw error;
    const quoted = (text: string): string => text.replace(/`([^`]*)`/g, "“$1”");
    throw new InputError(quoted(error.problem), quoted(error.remedy));
  }
}
