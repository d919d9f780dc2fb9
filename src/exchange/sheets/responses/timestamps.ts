import { DateTime, FixedOffsetZone, Info } from "luxon";
import { dateText } from "../workbook/number-formats.js";

export type DateOrder = "dmy" | "mdy";

export interface TimeOptions {
  readonly timeZone: string;
  readonly dateOrder?: DateOrder;
  /** When the work was probably handed in. It settles 03/04/2027 where nothing else does. */
  readonly around: number;
}

export interface Times {
  /** Milliseconds since 1970, by the text that was read. What is no time is left out. */
  readonly byText: ReadonlyMap<string, number>;
  readonly notice?: string;
}

const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/;
const YEAR_LAST = /^(?<one>\d\d?)[-/.](?<two>\d\d?)[-/.](?<year>\d{4}|\d\d)(?![\d:])/;
const DAY_AND_NAME = /^(?<day>\d\d?)[ -](?<name>[a-z]{3,9})\.?,?[ -](?<year>\d{4}|\d\d)(?![\d:])/i;
const NAME_AND_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/i;
const CLOCK =
  /^(?:T|,? (?:at )?)(?<hour>\d\d?)[:.](?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,]\d+)?)? ?(?:(?<half>[ap])\.? ?m\.?)? ?(?<zone>.*)$/i;
/** A spreadsheet's count of days, which shows where a cell has lost its format. */
const SERIAL = /^[4-6]\d{4}([.,]\d+)?$/;
const OFFSET = /^(?:Z|UTC|GMT)?([+-]\d\d?)?:?(\d\d)?$/i;

/** Reads a whole column, as one row can show which way round the dates of all are. */
export function readTimes(column: readonly string[], options: TimeOptions): Times {
  const texts = [...new Set(column)].filter(Boolean);
  const readAll = (order: DateOrder): Map<string, number> =>
    new Map(
      texts.flatMap((text) => {
        const time = readTime(text.replace(/\s+/g, " "), order, options.timeZone);
        return Number.isNaN(time) ? [] : [[text, time]];
      }),
    );
  const slashed = texts.filter((text) => YEAR_LAST.test(text) && !/^\d+\./.test(text));
  if (options.dateOrder || slashed.length === 0)
    return { byText: readAll(options.dateOrder ?? "dmy") };

  const [dmy, mdy] = [readAll("dmy"), readAll("mdy")];
  if (dmy.size !== mdy.size) return { byText: dmy.size > mdy.size ? dmy : mdy };
  const doubtful = slashed.find((text) => dmy.get(text) !== mdy.get(text));
  if (!doubtful) return { byText: mdy };

  const distance = (times: Map<string, number>): number =>
    [...times.values()].reduce((sum, time) => sum + Math.abs(time - options.around), 0);
  const [byText, first] = distance(dmy) < distance(mdy) ? [dmy, "day"] : [mdy, "month"];
  const notice = `Dates such as ${doubtful} were read with the ${first} first (--date-order chooses).`;
  return { byText, notice };
}

function readTime(text: string, order: DateOrder, timeZone: string): number {
  const dated = SERIAL.test(text)
    ? (dateText(Number(text.replace(",", ".")), 1900) ?? "")
    : text.replace(/^[a-z]+day,? /i, "");
  const date = [YEAR_FIRST, YEAR_LAST, DAY_AND_NAME, NAME_AND_DAY]
    .map((pattern) => pattern.exec(dated))
    .find(Boolean);
  if (!date?.groups) return NaN;
  const rest = dated.slice(date[0].length);
  const clock = rest ? CLOCK.exec(rest)?.groups : {};
  if (!clock) return NaN;

  const { year = "", one, two, name } = date.groups;
  const [day, month] = order === "dmy" ? [one, two] : [two, one];
  const hour = Number(clock.hour ?? 0);
  const fields = {
    year: Number(year.padStart(4, "20")),
    month: name ? monthNumber(name) : Number(date.groups.month ?? month),
    day: Number(date.groups.day ?? day),
    hour: clock.half ? (hour % 12) + (/p/i.test(clock.half) ? 12 : 0) : hour,
    minute: Number(clock.minute ?? 0),
    second: Number(clock.second ?? 0),
  };
  if (!clock.zone) return DateTime.fromObject(fields, { zone: timeZone }).toMillis();
  const offset = OFFSET.exec(clock.zone);
  if (offset) {
    const zone = FixedOffsetZone.parseSpecifier(`UTC${offset[1] ?? "+0"}:${offset[2] ?? "00"}`);
    return DateTime.fromObject(fields, { zone }).toMillis();
  }
  // An abbreviation such as CST means different things in different places: take only our own.
  const local = DateTime.fromObject(fields, { zone: timeZone });
  const names = ["en-US", "en-GB", "en-AU", "en-IN"].map((l) => local.setLocale(l).offsetNameShort);
  return names.includes(clock.zone.toUpperCase()) ? local.toMillis() : NaN;
}

function monthNumber(name: string): number {
  const months = Info.months("long", { locale: "en" });
  return months.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}
