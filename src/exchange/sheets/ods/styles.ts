import { numberFormat, type NumberFormat } from "../workbook/number-formats.js";
import type { Looks } from "../workbook/rich-text.js";
import type { Attribute } from "../workbook/scan-xml.js";

interface Style {
  readonly parent?: string;
  readonly dataStyle?: string;
  looks: Looks;
  isHidden?: boolean;
}

/** A format for numbers, put into Excel's code so that both kinds of workbook are read alike. */
interface DataStyle {
  code: string;
  readonly isPercentage: boolean;
  readonly cases: { readonly condition: string; readonly name: string }[];
}

const DEEPEST_INHERITANCE = 10;
const MOST_DIGITS = 30;

/** The styles of an OpenDocument file. Show it every element outside the tables. */
export class Styles {
  readonly #styles = new Map<string | undefined, Style>();
  readonly #dataStyles = new Map<string | undefined, DataStyle>();
  readonly #cellStyles = new Map<string | undefined, { format: NumberFormat; looks: Looks }>();
  #style: Style | undefined;
  #data: DataStyle | undefined;
  #embeddedAt = 0;

  open(tag: string, attribute: Attribute): void {
    if (tag === "style") {
      const [parent, dataStyle] = [attribute("parent-style-name"), attribute("data-style-name")];
      this.#style = { parent, dataStyle, looks: {} };
      this.#styles.set(attribute("name") ?? "", this.#style);
    } else if (/^(number|percentage|currency)-style$/.test(tag)) {
      this.#data = { code: "", isPercentage: tag === "percentage-style", cases: [] };
      this.#dataStyles.set(attribute("name") ?? "", this.#data);
    } else if (this.#data && tag === "map") {
      const condition = (attribute("condition") ?? "").replace("value()", "").replace("!=", "<>");
      this.#data.cases.push({ condition, name: attribute("apply-style-name") ?? "" });
    } else if (this.#data) {
      this.#data.code += codeOf(tag, attribute);
      if (tag === "embedded-text") this.#embeddedAt = Number(attribute("position"));
    } else if (this.#style && tag === "text-properties") {
      this.#style.looks = looksIn(attribute);
    } else if (this.#style && tag === "table-properties") {
      this.#style.isHidden = attribute("display") === "false";
    }
  }

  close(tag: string, text: string): void {
    const data = this.#data;
    if (tag === "style") this.#style = undefined;
    else if (tag.endsWith("-style")) this.#data = undefined;
    else if (data && tag === "text") {
      data.code += data.isPercentage ? text.split("%").map(quoted).join("%") : quoted(text);
    } else if (data && tag === "embedded-text") {
      const digits = new RegExp(`(?:0(?:"[^"]*")?){${digitCount(this.#embeddedAt)}}$`);
      data.code = data.code.replace(digits, (end) => quoted(text) + end);
    }
  }

  isHidden(name: string | undefined): boolean {
    return this.#styles.get(name)?.isHidden === true;
  }

  /** Of a cell, or of a span of text, with all that it inherits. */
  resolved(name: string | undefined): { format: NumberFormat; looks: Looks } {
    const known = this.#cellStyles.get(name);
    if (known) return known;
    let looks: Looks = {};
    let data: DataStyle | undefined;
    let style = this.#styles.get(name);
    for (let depth = 0; style && depth < DEEPEST_INHERITANCE; depth += 1) {
      looks = { ...style.looks, ...looks };
      data ??= this.#dataStyles.get(style.dataStyle);
      style = this.#styles.get(style.parent);
    }
    const cases = (data?.cases ?? []).map(
      (each) => `[${each.condition}]${this.#dataStyles.get(each.name)?.code ?? ""};`,
    );
    const resolved = { format: numberFormat(cases.join("") + (data?.code ?? "")), looks };
    this.#cellStyles.set(name, resolved);
    return resolved;
  }
}

function codeOf(tag: string, attribute: Attribute): string {
  if (tag === "currency-symbol") return "$";
  if (tag === "scientific-number") return "General";
  if (tag === "fraction") {
    const whole = attribute("min-integer-digits") === undefined ? "" : "# ";
    return `${whole}?/${Number(attribute("denominator-value")) || "?"}`;
  }
  if (tag !== "number") return "";
  const whole = digitCount(Number(attribute("min-integer-digits")));
  const places = attribute("decimal-places");
  const commas = digitCount(Math.log10(Number(attribute("display-factor") ?? 1)) / 3);
  if (places === undefined && whole < 2 && commas === 0) return "General";
  const decimals = "0".repeat(digitCount(Number(places)));
  return ("0".repeat(whole) || "#") + (decimals && `.${decimals}`) + ",".repeat(commas);
}

function digitCount(count: number): number {
  return count > 0 ? Math.min(Math.round(count), MOST_DIGITS) : 0;
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '"\\""')}"`;
}

function looksIn(attribute: Attribute): Looks {
  const line = [attribute("text-line-through-style"), attribute("text-line-through-type")];
  const place = attribute("text-position");
  const height = Number.parseFloat(place?.replace("super", "1").replace("sub", "-1") ?? "");
  return {
    ...(line.some(Boolean) && { isStruck: !line.includes("none") }),
    ...(place && { position: height > 0 ? "raised" : height < 0 ? "lowered" : "level" }),
  };
}
