import type { SiProduct } from "./si-units.js";

export interface KnownUnit {
  /** One of this unit, in the SI units of `of`. */
  factor: number;
  of: SiProduct;
  /** The prefixes in everyday use. A unit that has this key takes any other prefix too. */
  prefixes?: string;
  printed?: string;
  /** For a temperature scale: its zero, in kelvin. */
  zero?: number;
}

// The definitions are those of NIST Special Publication 811 (2008), appendix B, and the SI
// Brochure (2019). The Btu is the International Table's; the calorie is the thermochemical one.
const INCH = 0.0254;
const FOOT = 0.3048;
const MILE = 1609.344;
const GALLON = 231 * INCH ** 3;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const BTU = 1055.05585262;
const MM_OF_MERCURY = 133.322387415;
const DAY = 86400;
const YEAR = 365.25 * DAY;
const TURN = 2 * Math.PI;

function unitsOf(
  of: SiProduct,
  units: Record<string, number | Omit<KnownUnit, "of">>,
): [string, KnownUnit][] {
  return Object.entries(units).map(([symbol, unit]) => [
    symbol,
    typeof unit === "number" ? { factor: unit, of } : { ...unit, of },
  ]);
}

function metric(prefixes: string, factor = 1): Omit<KnownUnit, "of"> {
  return { factor, prefixes };
}

/** Every unit, by the symbol that an author writes. */
export const KNOWN_UNITS: ReadonlyMap<string, KnownUnit> = new Map([
  ...unitsOf({}, { "%": 0.01, ppm: 1e-6, ppb: 1e-9, rad: metric("m u"), sr: 1, rev: TURN }),
  ...unitsOf({}, { deg: { factor: TURN / 360, printed: "°" } }),
  ...unitsOf({}, { gon: TURN / 400, arcmin: TURN / 360 / 60, arcsec: TURN / 360 / 3600 }),
  // A label on a pure number, which converts into nothing.
  ...unitsOf({}, { dB: 1 }),

  ...unitsOf({ m: 1 }, { m: metric("k d c m u n p"), angstrom: { factor: 1e-10, printed: "Å" } }),
  ...unitsOf({ m: 1 }, { in: INCH, ft: FOOT, yd: 3 * FOOT, mi: MILE, mil: INCH / 1000, nmi: 1852 }),
  ...unitsOf({ m: 1 }, { au: 149597870700, ly: 299792458 * YEAR, pc: 3.085677581491367e16 }),
  ...unitsOf({ m: 2 }, { barn: 1e-28, ha: 1e4, acre: 43560 * FOOT ** 2 }),
  ...unitsOf(
    { m: 3 },
    { L: metric("d c m u", 1e-3), gal: GALLON, qt: GALLON / 4, bbl: 42 * GALLON },
  ),

  ...unitsOf({ m: 3 }, { pint: GALLON / 8, cup: GALLON / 16 }),
  ...unitsOf({ m: 3 }, { fl_oz: { factor: GALLON / 128, printed: "fl oz" } }),

  ...unitsOf(
    { s: 1 },
    { s: metric("m u n p"), min: 60, h: 3600, day: DAY, week: 7 * DAY, yr: YEAR },
  ),
  ...unitsOf({ s: -1 }, { Hz: metric("k M G T"), Bq: metric("k M G"), rpm: TURN / 60 }),
  ...unitsOf({ s: -1 }, { Ci: metric("m u", 3.7e10) }),
  ...unitsOf({ m: 1, s: -1 }, { mph: MILE / 3600, knot: 1852 / 3600 }),
  ...unitsOf({ m: 1, s: -2 }, { gn: GRAVITY }),
  ...unitsOf({ m: 3, s: -1 }, { gpm: GALLON / 60, cfm: FOOT ** 3 / 60, cfs: FOOT ** 3 }),

  ...unitsOf({ kg: 1 }, { g: metric("k m u n", 1e-3), t: 1000, u: 1.6605390666e-27 }),
  ...unitsOf({ kg: 1 }, { lb: POUND, lbm: POUND, oz: POUND / 16, slug: POUND_FORCE / FOOT }),
  ...unitsOf({ kg: 1 }, { short_ton: { factor: 2000 * POUND, printed: "short ton" } }),
  ...unitsOf({ kg: 1 }, { Da: metric("k M", 1.6605390666e-27) }),
  ...unitsOf({ mol: 1, s: -1 }, { kat: metric("m u n") }),
  ...unitsOf({ mol: 1 }, { mol: metric("k m u n"), lbmol: 1000 * POUND }),
  ...unitsOf({ mol: 1, m: -3 }, { M: metric("m u n", 1000) }),

  ...unitsOf({ N: 1 }, { N: metric("k M m u"), dyn: 1e-5, kgf: GRAVITY }),
  ...unitsOf({ N: 1 }, { ozf: POUND_FORCE / 16, lbf: POUND_FORCE, kip: 1000 * POUND_FORCE }),
  ...unitsOf({ Pa: 1 }, { Pa: metric("h k M G"), bar: metric("m", 1e5), atm: 101325 }),
  ...unitsOf({ Pa: 1 }, { psi: PSI, ksi: 1000 * PSI, psf: POUND_FORCE / FOOT ** 2 }),
  ...unitsOf({ Pa: 1 }, { Torr: metric("m", 101325 / 760), mmHg: MM_OF_MERCURY }),
  ...unitsOf({ Pa: 1 }, { cmHg: 10 * MM_OF_MERCURY, inHg: 25.4 * MM_OF_MERCURY }),
  ...unitsOf({ Pa: 1 }, { mmH2O: GRAVITY, cmH2O: 10 * GRAVITY, mH2O: 1000 * GRAVITY }),
  ...unitsOf({ Pa: 1 }, { inH2O: 1000 * GRAVITY * INCH, ftH2O: 1000 * GRAVITY * FOOT }),
  ...unitsOf({ Pa: 1, s: 1 }, { P: metric("c", 0.1) }),
  ...unitsOf({ m: 2, s: -1 }, { St: metric("c", 1e-4) }),

  ...unitsOf({ J: 1 }, { J: metric("k M G T m u n"), Wh: metric("k M G T m", 3600), erg: 1e-7 }),
  ...unitsOf({ J: 1 }, { cal: metric("k", 4.184), eV: metric("k M G T", 1.602176634e-19) }),
  ...unitsOf({ J: 1 }, { Btu: BTU, kBtu: 1e3 * BTU, MMBtu: 1e6 * BTU, therm: 105480400 }),
  ...unitsOf({ W: 1 }, { W: metric("k M G T m u n"), hp: 550 * FOOT * POUND_FORCE }),
  ...unitsOf({ W: 1 }, { TR: (12000 * BTU) / 3600, PS: 75 * GRAVITY }),
  ...unitsOf({ W: 1 }, { VA: metric("k M G"), var: metric("k M G") }),
  ...unitsOf({ J: 1 }, { VAh: metric("k M G", 3600), varh: metric("k M G", 3600) }),
  ...unitsOf({ J: 1, kg: -1 }, { Gy: metric("m u"), Sv: metric("m u"), rem: metric("m", 0.01) }),

  ...unitsOf(
    { K: 1 },
    {
      K: { factor: 1, zero: 0, prefixes: "" },
      degC: { factor: 1, zero: 273.15, printed: "°C" },
      degF: { factor: 5 / 9, zero: (459.67 * 5) / 9, printed: "°F" },
      degR: { factor: 5 / 9, zero: 0, printed: "°R" },
      delta_K: { factor: 1, printed: "K" },
      delta_degC: { factor: 1, printed: "°C" },
      delta_degF: { factor: 5 / 9, printed: "°F" },
      delta_degR: { factor: 5 / 9, printed: "°R" },
    },
  ),

  ...unitsOf({ A: 1 }, { A: metric("k m u n") }),
  ...unitsOf({ C: 1 }, { C: metric("m u n p"), Ah: metric("m", 3600) }),
  ...unitsOf({ V: 1 }, { V: metric("k M m u") }),
  ...unitsOf({ Ω: 1 }, { ohm: { ...metric("k M G m u"), printed: "Ω" } }),
  ...unitsOf({ S: 1 }, { S: metric("m u") }),
  ...unitsOf({ F: 1 }, { F: metric("m u n p") }),
  ...unitsOf({ H: 1 }, { H: metric("m u n") }),
  ...unitsOf({ T: 1 }, { T: metric("m u n"), G: 1e-4 }),
  ...unitsOf({ Wb: 1 }, { Wb: metric("m u"), Mx: 1e-8 }),
  ...unitsOf({ A: 1, m: -1 }, { Oe: metric("k", 1000 / (2 * TURN)) }),
  ...unitsOf({ cd: 1 }, { cd: 1, lm: 1 }),
  ...unitsOf({ cd: 1, m: -2 }, { lx: 1 }),
]);

export const PREFIXES = [
  { symbol: "a", name: "atto", factor: 1e-18 },
  { symbol: "f", name: "femto", factor: 1e-15 },
  { symbol: "p", name: "pico", factor: 1e-12 },
  { symbol: "n", name: "nano", factor: 1e-9 },
  { symbol: "u", name: "micro", factor: 1e-6 },
  { symbol: "m", name: "milli", factor: 1e-3 },
  { symbol: "c", name: "centi", factor: 1e-2 },
  { symbol: "d", name: "deci", factor: 1e-1 },
  { symbol: "da", name: "deca", factor: 1e1 },
  { symbol: "h", name: "hecto", factor: 1e2 },
  { symbol: "k", name: "kilo", factor: 1e3 },
  { symbol: "M", name: "mega", factor: 1e6 },
  { symbol: "G", name: "giga", factor: 1e9 },
  { symbol: "T", name: "tera", factor: 1e12 },
  { symbol: "P", name: "peta", factor: 1e15 },
  { symbol: "E", name: "exa", factor: 1e18 },
] as const;
