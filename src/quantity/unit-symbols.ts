import type { Dimension } from "./dimension.js";
import { KNOWN_UNITS, PREFIXES } from "./known-units.js";
import { dimensionOf } from "./si-units.js";

/** A known unit, with or without a prefix. */
export interface UnitSymbol {
  text: string;
  printed: string;
  factor: number;
  dimension: Dimension;
  zero?: number;
  /** False for the likes of the megametre, which is never guessed at. */
  everyday: boolean;
}

/** One factor of a compound unit. */
export interface Term {
  symbol: UnitSymbol;
  exponent: number;
}

export const UNIT_SYMBOLS: ReadonlyMap<string, UnitSymbol> = listSymbols();

function listSymbols(): Map<string, UnitSymbol> {
  const symbols = new Map<string, UnitSymbol>();
  for (const [text, { factor, of, printed = text, zero, prefixes }] of KNOWN_UNITS) {
    const dimension = dimensionOf(of);
    symbols.set(text, { text, printed, factor, dimension, zero, everyday: true });
    if (prefixes === undefined) continue;
    const everyday = prefixes.split(" ");
    for (const prefix of PREFIXES) {
      if (KNOWN_UNITS.has(prefix.symbol + text)) continue;
      symbols.set(prefix.symbol + text, {
        text: prefix.symbol + text,
        printed: prefix.symbol.replace("u", "µ") + printed,
        factor: Number((prefix.factor * factor).toPrecision(15)),
        dimension,
        zero,
        everyday: everyday.includes(prefix.symbol),
      });
    }
  }
  return symbols;
}

const VARIANTS = new Map([
  ["hr", "h"],
  ["d", "day"],
  ["year", "yr"],
  ["sec", "s"],
  ["torr", "Torr"],
  ["BTU", "Btu"],
  ["tonne", "t"],
  ["percent", "%"],
  ["Å", "angstrom"],
]);

/** Finds a symbol, in its exact case. `µm`, `kΩ`, `°C` and `ml` are as good as their ASCII forms. */
export function findSymbol(text: string): UnitSymbol | undefined {
  const ascii = text
    .replace(/^[\u00b5\u03bc]/, "u")
    .replace(/[\u03a9\u2126]$/, "ohm")
    .replace(/[°º]/, "deg")
    .replace(/^([umcdhk]?)l$/, "$1L");
  return UNIT_SYMBOLS.get(VARIANTS.get(ascii) ?? ascii);
}

/** A level is a pure number, so no dimension tells it from a percentage or an angle. */
export function powerOfDecibels(terms: readonly Term[]): number {
  return terms.reduce(
    (sum, { symbol, exponent }) => sum + (symbol.text === "dB" ? exponent : 0),
    0,
  );
}

export function raiseTerms(terms: readonly Term[], exponent: number): Term[] {
  return terms.map((term) => ({ symbol: term.symbol, exponent: term.exponent * exponent }));
}
