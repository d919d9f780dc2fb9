/** One of the parts, between semicolons, of a format such as `[>=1000]0.0," kW";0" W"`. */
interface Section {
  readonly condition?: (value: number) => boolean;
  readonly isDate: boolean;
  /** The signs that stand for digits, with the text before, among and after them. */
  readonly pieces: readonly { readonly text: string; readonly isDigit: boolean }[];
  /** 100 for per cent, and a thousandth for each comma after the digits. */
  readonly scale: number;
  /** How many decimals are shown, where that is fixed. */
  readonly decimals?: number;
  readonly hasCurrency: boolean;
  /** Set for `# ?/?` and its like. `over` is a fixed denominator. */
  readonly fraction?: { readonly hasWhole: boolean; readonly over?: number };
}

export type NumberFormat = readonly Section[];

export interface ShownNumber {
  readonly text: string;
  /** What the format did that a person should know of. */
  readonly remark?: "worded" | "scaled" | "rounded" | "currency";
}

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|e[+-]|./gis;
const DIGITS = /^(?:[0#?]|general)$/i;
const CURRENCY = /\p{Sc}/u;
const DAY = 86_400;
const DAYS_BEFORE_1970 = { 1900: 25_569, 1904: 24_107 };
/** Excel's own limit. */
const LONGEST_CODE = 255;
/** Rounding by more than this could change a mark. */
const NOTABLE_ROUNDING = 0.005;

/** Reads a format code as Excel writes it. */
export function numberFormat(code: string): NumberFormat {
  const sections: string[][] = [[]];
  for (const token of code.slice(0, LONGEST_CODE).match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections.filter((tokens) => !tokens.includes("@")).map(sectionOf);
}

function sectionOf(tokens: readonly string[]): Section {
  const signs = tokens.filter((token) => token.length === 1 || /^e[+-]$/i.test(token)).join("");
  const [first, last] = [tokens.findIndex(isDigit), tokens.findLastIndex(isDigit)];
  const commas = /[0#?]\.?(,+)[^0#?]*$/.exec(signs)?.[1]?.length ?? 0;
  const isFixed = /[0#]/.test(signs) && !/e[+-]|[0#?]\/[\d#?]/i.test(signs);
  const [isFraction, whole, over] =
    /([0#?] +)?[0#?]+\/(?:([1-9]\d*)|[0#?]+)/.exec(tokens.join("").replaceAll("\\ ", " ")) ?? [];
  return {
    ...(isFraction && { fraction: { hasWhole: Boolean(whole), over: Number(over) || undefined } }),
    condition: tokens.map(conditionIn).find(Boolean),
    isDate: /[ymdhs]/i.test(signs) && (first < 0 || /s\.0/i.test(signs)),
    pieces: tokens.map((token, at) => ({
      text: isDigit(token) ? token : literal(token, at > first && at < last),
      isDigit: isDigit(token),
    })),
    scale: (signs.includes("%") ? 100 : 1) / 1000 ** commas,
    decimals: isFixed ? (/\.([0#?]+)/.exec(signs)?.[1]?.length ?? 0) : undefined,
    hasCurrency: tokens.some((token) =>
      token.startsWith("[") ? /^\[\$[^-\]]/.test(token) : CURRENCY.test(token),
    ),
  };
}

function isDigit(token: string): boolean {
  return DIGITS.test(token);
}

function literal(token: string, isAmongDigits: boolean): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  return token.length > 1 || /[.,]/.test(token) || (!isAmongDigits && /\d/.test(token))
    ? ""
    : token;
}

function conditionIn(token: string): Section["condition"] {
  const [, signs, bound] = /^\[([<>=]+)\s*(-?[\d.e+-]+)\]$/i.exec(token) ?? [];
  if (!signs) return undefined;
  return (value) => signs.includes(value < Number(bound) ? "<" : value > Number(bound) ? ">" : "=");
}

function sectionFor(value: number, format: NumberFormat): Section | undefined {
  if (format.some(({ condition }) => condition))
    return format.find(({ condition }) => condition?.(value) ?? true);
  return format[value < 0 ? 1 : value === 0 ? 2 : 0] ?? format[0];
}

/**
 * What the person meant by a stored number: a date, a percentage, a value with its unit, an id with
 * zeros, or itself. Digits that the format rounds away are kept.
 */
export function shownNumber(value: number, format: NumberFormat, epoch: 1900 | 1904): ShownNumber {
  const section = sectionFor(value, format);
  if (section?.isDate) return { text: dateText(value, epoch) ?? withoutNoise(value) };
  if (!section?.pieces.some(({ isDigit }) => isDigit)) return { text: withoutNoise(value) };
  if (section.hasCurrency) return { text: withoutNoise(value), remark: "currency" };
  if (section.fraction) return { text: fractionText(value, section.fraction) };

  const { pieces, scale, decimals } = section;
  const scaled = value * scale;
  const first = pieces.findIndex(({ isDigit }) => isDigit);
  const end = pieces.findLastIndex(({ isDigit }) => isDigit) + 1;
  const textOf = (some: Section["pieces"]): string => some.map(({ text }) => text).join("");
  let [before, after] = [textOf(pieces.slice(0, first)), textOf(pieces.slice(end))];
  // The number brings its own sign, however the format would write it.
  if (value < 0 && before.includes("(")) after = after.replace(/\)\s*$/, "");
  before = before.replace(value < 0 ? /[-−(]/g : /\+/g, "");

  const isCode = decimals === 0 && Number.isSafeInteger(scaled) && scaled >= 0;
  const digits = isCode ? laidOut(scaled, pieces.slice(first, end)) : withoutNoise(scaled);
  const text = (before + digits + after).trim();
  if (scale < 1) return { text, remark: "scaled" };
  const rounding = decimals === undefined ? 0 : Number(scaled.toFixed(Math.min(decimals, 99)));
  if (decimals !== undefined && Math.abs(rounding - scaled) > NOTABLE_ROUNDING * Math.abs(scaled))
    return { text, remark: "rounded" };
  return { text, remark: /[^\s%]/.test(before + after) ? "worded" : undefined };
}

/** As points, 3/4 is not 0.75. A mixed number, or one that the fraction only comes near, stays decimal. */
function fractionText(value: number, { hasWhole, over }: NonNullable<Section["fraction"]>): string {
  const tried = over ? [over] : Array.from({ length: 998 }, (_, at) => at + 2);
  const below = tried.find((each) => Math.abs(value * each - Math.round(value * each)) < 1e-9);
  const isDecimal = (hasWhole && Math.abs(value) >= 1) || (!over && Number.isInteger(value));
  return below && !isDecimal ? `${Math.round(value * below)}/${below}` : withoutNoise(value);
}

/** An id in a format such as `00000` or `00-0000`. */
function laidOut(value: number, pieces: Section["pieces"]): string {
  if (pieces.some(({ text }) => /[#?]/.test(text))) return String(value);
  const digits = [...String(value)];
  const filled = pieces
    .toReversed()
    .map(({ text, isDigit }) => (isDigit ? (digits.pop() ?? "0") : text));
  return digits.join("") + filled.reverse().join("");
}

/** A spreadsheet's count of days, as a date and perhaps a time. */
export function dateText(days: number, epoch: 1900 | 1904): string | undefined {
  const date = new Date(Math.round((days - DAYS_BEFORE_1970[epoch]) * DAY) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : isoText(date.toISOString());
}

export function isoText(iso: string): string {
  return iso.slice(0, 19).replace("T00:00:00", "").replace("T", " ");
}

function withoutNoise(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15)));
}
