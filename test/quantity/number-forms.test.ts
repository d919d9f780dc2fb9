import { describe, expect, it } from "vitest";
import { misread, notRefused, read } from "./spellings.js";

describe("ordinary ways to write a value", () => {
  it.each([
    [
      2.618,
      "rad",
      String.raw`5pi/6 | 5π/6 | 5*pi/6 | 5 π / 6 rad | 5PI/6 | (5/6)π | (5/6)*pi | 5/6*pi | (5π)/6 | (5pi/6) rad | pi*5/6 | 0.8333π | 0,8333 pi | \frac{5\pi}{6} | \frac{5}{6}\pi | θ = 5π/6 | 5π/6 = 2.618 | 5×π/6 | ⅚π | 5π/6rad`,
    ],
    [-1.5708, "rad", "-pi/2 | −π/2 | -(π/2) | (-π/2) | -0.5pi | -½π"],
    [3.1416, "1", "pi | π | 1π"],
    [0.15915, "Hz", "1/(2π) | 1/(2*pi) Hz | 0.5/π | 0.5/pi 1/s"],
    [30, "deg", "π/6 rad | pi/6 radians | 1800' | 1800 arcmin | 33.333 gon"],
    [314.16, "rad/s", "100π | 100 pi rad/s | 100π 1/s | 100π/s | 3000 r/min"],
    [1.2566e-6, "H/m", "4π×10⁻⁷ | 4pi x 10^-7 H/m | 4*pi*10^(-7)"],
    [78.54, "m^2", "25π m² | 25 pi"],
    [
      3000,
      "rpm",
      "3000 1/min | 3000/min | 3000 min^-1 | 3000 min⁻¹ | 3000 min-1 | 3000 per minute | 3000 r/min | 3000 U/min | 3000 tr/min | 3000 r.p.m. | 50 r/s | 3000 r·min⁻¹ | 180000 1/h | 50 Hz",
    ],
    [50, "rev/s", "50 1/s | 3000 1/min | 50 Hz"],
    [50, "Hz", "3000 1/min | 3000 r/min | 180000 1/hr"],
    [3000, "1/min", "3000 rpm | 50 Hz | 50 rev/s"],
    [2, "rad/min", "2 1/min"],
    [
      2.5,
      "h",
      "2 h 30 min | 2h30min | 2h 30m | 2 hours and 30 minutes | 2 hr, 30 mins | t = 2 h 30 min | 2 h 30 min (150 min)",
    ],
    [3723.5, "s", "1 h 2 min 3.5 s | 1h02m03,5s | 62 min 3.5 sec"],
    [26, "h", "1 day 2 h | 1 d 2 h"],
    [30.5, "deg", `30°30' | 30° 30′ | 30º30’ | 30 deg 30 min | 30 degrees 30 minutes | 30°30'0"`],
    [-0.51, "deg", `-0°30'36" | −0° 30′ 36″ | -0°30'36'' | -(0°30'36")`],
    [0.53233, "rad", "30°30'"],
    [
      5.0038,
      "m",
      `16 ft 5 in | 16'5" | 16' 5'' | 16'-5" | 16 feet 5 inches | 16 ft. 5 in. | 5 m 4 mm`,
    ],
    [63.5, "in", `5 ft 3 1/2 in | 5' 3½" | 5 ft 3.5 in`],
    [83, "oz", "5 lb 3 oz"],
    [1200, "in", "1'200 in"],
    [
      -0.05,
      "m",
      "-(0.05) | -(0.05) m | -(5E-2*m) | − (50 mm) | -(1/20) | -( 0.05 ) | +(-0.05) | -(5)*10^-2",
    ],
    [5, "m", "-(-5) | +(5) | (5) m"],
    [-20, "degC", "-(20 °C) | -(20)"],
    [10, "kVA", "10 kVA | 10 kva | 10 KVA | 10 kV·A | 10000 VA | 0.01 MVA | 10 kilovolt-amperes"],
    [10, "kV A", "10 kvar | 10 kVAr | 10 kVAR | 10000 var | 0.01 Mvar | 0.01 MVAR | 10 kilovars"],
    [36, "MJ", "10 kvarh | 10 kVAh"],
    [
      4184,
      "kJ",
      "1000 kcal | 1000 kilocalories | 1000 Kilocalories | 1e6 calories | 1000 food calories",
    ],
    // NIST Special Publication 811 (2008), appendix B.8.
    [0.01, "Sv", "1 rem | 1000 mrem"],
    [735.4988, "W", "1 PS | 1 metric horsepower"],
    [79.57747, "A/m", "1 Oe | 1 oersted | 79.577 ampere-turns per metre"],
    [1e-8, "Wb", "1 Mx | 1 maxwell"],
    [473.1765, "mL", "1 pint | 2 cups | 16 fl oz | 16 fluid ounces"],
    [0.2780139, "N", "1 ozf"],
    [9806.65, "N", "1 tonne-force"],
    [1e-28, "m^2", "1 barn"],
    [66000, "u", "66 kDa | 66 kilodaltons | 66000 Da"],
    [2e-6, "mol/s", "2 µkat"],
  ])("reads %d %s", (value, unit, spellings) => {
    expect(misread(value, unit, spellings)).toEqual([]);
  });

  it.each([
    [
      "rad",
      "1/2π | 5/6 pi | π^2 | π² | 2π3 | π+1 | ππ | π/2/3 | π/0 | 2π or π | π/2*3 | π/2*10^3 | 1 1/2 π | π/2 = 3",
    ],
    ["deg", "π/6 | 30°30 | 30°75' | 30.5°30' | 30'30° | 30° 30° | 30°-30'"],
    ["rad/s", "3000 1/min | 3000/min | 3000 min^-1 | 3000 per minute | 5 1/h"],
    ["rpm", "50 1/s | 100π"],
    ["kJ", "1000 Calories | 1 Calorie | 1000 Cals | 1000 Cal"],
    [
      "h",
      "2:30 | 2h30 | 2.5 h 150 min | 1 h 60 min | 30 min 2 h | 2 h 3 h | 2 h - 30 min | 2 h or 30 min | 2 h 30 kg",
    ],
    [
      "m",
      "1 m 39 in | 5 ft 13 in | 5'6 | (1.5)2 | (5) 300 | (1/2)e3 | -(2)^2 | -(2+3) | (0.05) | -(5",
    ],
    ["W", "5 kW 6 W"],
    ["1", "5 % 3 ppm"],
  ])("sends back what has two readings in %s", (unit, spellings) => {
    expect(notRefused(unit, spellings)).toEqual([]);
  });

  it.each(["1", "h", "deg", "m", "J/kg", "kg A"])("takes no date for a number in %s", (unit) => {
    const dates =
      "2027-02-01 | 2027-02-01 12:30:00 | 1/2/2027 | 01.02.2027 | 1-Aug | 1 Aug | 01. Aug | 3-Mar | Mar-03 | 12:30 PM | 2027年2月1日";
    expect(notRefused(unit, dates)).toEqual([]);
  });

  it.each([
    ["2h30m", "min", "2 h 30 min = 150 min"],
    ["-30°30'", "deg", "−(30° 30 arcmin) = −30.5°"],
    ["9007199254740991", "1", "9007199254740991"],
  ])("echoes %s", (typed, unit, readAs) => {
    expect(read(typed, unit).readAs).toBe(readAs);
  });

  it.each([
    ["1/2π", "rad", /1π\/2 or 1\/\(2π\)/],
    ["3000 1/min", "rad/s", /turns or radians/],
    ["π/6", "deg", /Add rad/],
    ["28 USD", "1", /not a known unit. Type the number alone/],
  ])("says what to type instead of %s", (typed, unit, problem) => {
    expect(read(typed, unit).problem).toMatch(problem);
  });
});
