import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { misread, notRefused, read } from "./spellings.js";

const fixture = new URL("../fixtures/quantity/typed-answers.json", import.meta.url);
const { cases } = JSON.parse(readFileSync(fixture, "utf8"));

describe("the reference answers", () => {
  it.each(cases)("$typed for $key $unit is $verdict", ({ key, unit, typed, verdict }) => {
    const reading = read(typed, unit);
    const isNear = Math.abs(reading.value - key) <= 0.02 * Math.abs(key);
    expect(reading.kind === "number" ? (isNear ? "correct" : "wrong") : reading.kind).toBe(verdict);
  });
});

describe("numbers", () => {
  it.each([
    [
      "powers of ten",
      21420,
      "2.142x10^4 | 2.142 X 10^4 | 2.142*10**4 | 2.142·10⁴ | 2.142 10^4 | 2.142×10^(4) | 2.142x10^+4 | 2.142 E 4 | 2.142(10^4) | 2.142(10)^4 | 2.142*(10^4) | (2.142 x 10^4) W | 2,142.10^4 | 2,142E+04 | 2.142 * 10 ^ 4 | 2.142e4W | 21420.e0 | 2.142×10⁴W | 2.142 times 10^4",
    ],
    [
      "negative powers",
      0.002,
      "2E-3 | 2e−3 | 2x10^(-3) | 2·10⁻³ | 2*10**-3 | 2×10-3 | 2 x 10^–3 | 2e(-3) | 2×10-³ | .2e-2 | 2/10^3",
    ],
    ["a power of ten alone", 1e4, "10^4 | 10⁴ W | 10**4 | 10^{4} | +10^4 | 10^1 kW"],
    [
      "TeX",
      21420,
      String.raw`2.142\times 10^{4} | $2.142 \times 10^4$ | \(21.42\,\mathrm{kW}\) | 21{,}42\ \text{kW} | 21\,420~W | 2.142\cdot10^{4}\text{ W} | \dot{Q} \approx 21420 | \boxed{21420} | \SI{21.42}{\kilo\watt} | 21420\,\frac{\mathrm{J}}{\mathrm{s}}`,
    ],
    [
      "fractions",
      1.5,
      String.raw`3/2 | 3 / 2 W | 1 1/2 | 1½ | 3⁄2 | (3/2) W | \frac{3}{2} | 0,3/0,2 | =3/2`,
    ],
    [
      "grouping",
      1234567,
      "1,234,567 | 1.234.567 | 1 234 567 | 1'234'567 | 1’234’567.0 | 1\u2009234\u202f567 | 1\u00a0234\u00a0567 W | 12,34,567 | 1.234.567,0 | 1 234,567 kW",
    ],
    ["grouped decimals", 0.0000025, "0.000 002 5 | 0,000 002 5 W"],
    [
      "other scripts",
      21420,
      "２１４２０ | ２１．４２ ｋＷ | 21.42 ㎾ | \u200b21420\ufeff | ٢١٤٢٠ | २१४२० | 21420\tW\n | 2.142\u044510^4",
    ],
    [
      "names and lead-ins",
      21420,
      `q=21420 | Q_dot = 21420 W | q'' = 21420 | q1 ≈ 21420 | q_1: 21420 | q(5 s) = 21420 | q(x=0) = 21420 | ~21420 | q = ~21420 | about 21420 | Approx. 21420 W | Answer: 21420 | the answer is 21420 W | a) 21420 | q = hA(T1-T2) = 21420 | q = 21420 W = 21.42 kW | 21420 W (21.4 kW) | 21420 W (approx) | "21420" | '21420 | q̇ = 21420`,
    ],
    [
      "stops, signs and brackets",
      21420,
      "21420. | 21420 W. | 21.42 kW; | +21420 | + 21420 | 21420 (W) | 21.42 [kW] | 21420[W] | 21420*W | 21420. W | 021420",
    ],
    ["minus signs", -700, "- 700 | —700 | ‐700 | －700 | minus 700 | q = -700 | (-700) | -7e2"],
  ])("reads %s", (_, value, spellings) => {
    expect(misread(value, "W", spellings)).toEqual([]);
  });

  it.each([
    [
      "hedges",
      "5 or 6 | 5, 6 | 5 6 | 5-6 | 5 to 6 | 5~6 | 5 ± 1 | 5 +/- 1 | ±5 | q = 5 or q = 6 | a = 5, b = 6 | 5 W = 6 W | 5 W (6 W) | 5 W or 6 W | 5 W 6 W | >5 | q <= 5 | q != 5 | 5? | not 5",
    ],
    [
      "sums",
      "2*3 | 2+3 | 2^10 | 2 + pi | 1/2/3 | 1/2*10^3 | 10^2.5 | 2x10e4 | 2e^4 | 2.142x104 | 1:2 | 1:1",
    ],
    [
      "broken numbers",
      "1,23,4 | 1..2 | 1.2,3 | 1,234,56 | 12 34 | --5 | 5e | 0x10 | 1e-999 | Infinity | - | . | = | (700) | $5 | 1e308 GW | 2027-02-01",
    ],
  ])("refuses %s", (_, spellings) => {
    expect(notRefused("W", spellings)).toEqual([]);
  });

  it("refuses an answer of over 200 characters", () => {
    expect(read("1".repeat(200), "W").kind).toBe("number");
    expect(read("1".repeat(201), "W").problem).toMatch(/too long/);
  });

  it("takes invisible characters for a blank", () => {
    expect(read("\u200b\u00a0\n", "W")).toEqual({ kind: "blank" });
  });
});

describe("a bare number", () => {
  it("is in the column's unit, unless it has its own", () => {
    expect(read("21.4", "W", { bareUnit: "kW", requireUnit: true }).value).toBe(21400);
    expect(read("21.4 W", "W", { bareUnit: "kW" }).value).toBe(21.4);
    expect(read("21.4", "W", { bareUnit: "kg" }).problem).toMatch(/header/);
  });

  it("is refused where a unit is required, but for a pure number", () => {
    expect(read("21.4", "W", { requireUnit: true }).problem).toBe("Add a unit after the number.");
    expect(read("60°", "degC", { requireUnit: true }).problem).toMatch(/which degrees/);
    expect(read("0.85", "1", { requireUnit: true }).value).toBe(0.85);
  });
});

describe("what the student is told", () => {
  it.each([
    ["21.4kw", "W", "21.4 kW = 21 400 W"],
    ["-700", "K/m", "−700 K/m"],
    ["123456.789", "W", "123 456.789 W"],
    ["50 w/m2k", "W/(m^2 K)", "50 W/(m²·K)"],
    ["140F", "degC", "140 °F = 60 °C"],
    ["85%", "1", "85 % = 0.85"],
    ["2e-9", "m^2/s", "2×10⁻⁹ m²/s"],
  ])("echoes %s", (typed, unit, readAs) => {
    expect(read(typed, unit).readAs).toBe(readAs);
  });

  it.each([
    ["21,420", "21,420 can be read two ways. Type 21420, or 21,4200 for the decimal."],
    [
      "5 kg",
      "kg is the unit of a mass, which does not fit this answer. Use W, or another unit of that kind.",
    ],
    ["5 mw", "The unit could be mW or MW. Type the one you mean, just as it is here."],
  ])("says what to type instead of %s", (typed, problem) => {
    expect(read(typed, "W").problem).toBe(problem);
  });

  it.each(["5 kg", "5 blorps"])("does not name a hidden unit in answer to %s", (typed) => {
    expect(read(typed, "Pa", { requireUnit: true }).problem).not.toMatch(/Pa|pressure/);
  });
});
