import { describe, expect, it } from "vitest";
import { toSI } from "../../src/quantity/unit.js";
import { misread, notRefused, read } from "./spellings.js";

describe("units", () => {
  it.each([
    [12, "V", "12 VDC | 12 V AC | 12000 mVDC"],
    [
      21420,
      "W",
      "21.42 kw | 21.42 KW | 21.42 Kw | 21420 Watts | 21.42 kilo-watts | 21.42 k W | 21.42 kWatt | 21420 joules per second | 21420 J s-1 | 28.725 hp | 28.725 horsepower | 73088 BTU/hr | 73088 Btuh | 6.0907 tons of refrigeration | 6.0907 tons | 21420 N·m/s | 21420 VA",
    ],
    [
      50,
      "W/(m^2 K)",
      String.raw`50 W/M2K | 50 W/m^2K | 50 W/m^2/K | 50 W/(m2·K) | 50 Wm-2K-1 | 50 W.m-2.K-1 | 50 W/m2°C | 50 W/m2 oC | 50 W/m2degC | 50 W/m**2/K | 50 W/m^2.K | 50 W / m^2 * K | 50 W/m 2 K | 50 W/K/m2 | 50 W/Km2 | 50 [W/(m² K)] | 50 W/m^2-K | 50 W/m^(2)K | 50 watts per square metre per kelvin | 50 watts per meter squared kelvin | 50 W per sq m per degree Celsius | 8.8055 btu/hrft2f | 8.8055 Btu/(h·ft²·°F) | 8.8055 BTU/hr sq ft deg F | 5 mW/cm2K | 50 W/(m^2 x K) | 50\,\mathrm{W\,m^{-2}\,K^{-1}}`,
    ],
    [
      15,
      "W/(m K)",
      "15 w/mk | 15 W/mC | 15 W/m°C | 15 W/Km | 15 W/m–K | 0.015 W/mmK | 15 J/smK | 15 W/(m)(K) | 15 watts per metre-kelvin | 104.0 Btu in/(h ft2 F)",
    ],
    [
      4180,
      "J/(kg K)",
      "4.18 KJ/KgK | 4.18 kj/kg.k | 4180 J/kgC | 4.18 J/gK | 0.99904 cal/g°C | 0.99837 Btu/lb F | 0.99837 Btu/lb_m °R | 4180 J kg⁻¹ K⁻¹",
    ],
    [
      0.02,
      "Pa s",
      "0.02 Pas | 0.02 pa.s | 20 mpa s | 20 mPas | 20 cp | 20 centipoise | 0.2 P | 0.02 Ns/m² | 0.02 kg/(m s) | 0.02 kgm-1s-1 | 0.02 pascal seconds | 20 millipascal seconds | 0.013439 lb/ft-s",
    ],
    [
      2e6,
      "Pa",
      "2 MPa | 2 mpa | 2 Mpa | 2 MPA | 2000 KPA | 20 bar | 2 N/mm2 | 19.738 atm | 290.08 psi | 290.08 lb/in² | 290.08 pounds per square inch | 15001 torr | 15001 mm Hg | 15001 mmhg | 8029.3 in H2O | 203.94 m of water | 2e9 mPa",
    ],
    [
      60,
      "degC",
      String.raw`60° | 60 degrees | 60 degrees Celsius | 60 Celsius | 60 degC | 60 c | 60˚C | 60oC | 60⁰C | 60*C | 60 C° | 60° C | 60 deg. C | 60 °${"\u0421"} | 60^\circ\mathrm{C} | 60\,^{\circ}C | 333.15 k | 333.15 °K | 333.15 kelvins | 333.15 degrees Kelvin | 140F | 140 ℉ | 140 degrees fahrenheit | 599.67 °R | T = 60°C.`,
    ],
    [110, "degC", "110⁰C | 1.1×10²°C | 110×10⁰ C"],
    [
      20,
      "delta_K",
      "20 degC | 20 C° | 20° | 36 R | 20 delta_K | 20 Δ°C | 36 delta_degF | ΔT = 20 K | 20000 mK",
    ],
    [
      5e-6,
      "m",
      String.raw`5 um | 5 µm | 5 μm | 5 microns | 5 micrometres | 5\,\mu m | 5000 nm | 0.005 MM | 50000 Å | 0.00019685 in. | 0.00019685"`,
    ],
    [
      2,
      "m^2",
      "2 square metres | 2 sq m | 2 sqm | 2 meters squared | 2 m*m | 2e4 sq cms | 2e4 cm2 | 21.528 sq. ft. | 2 ㎡",
    ],
    [
      0.002,
      "m^3/s",
      "2 L/s | 2 l/s | 120 lpm | 120 litres per minute | 2000 cc/s | 2000 ml/s | 7.2 m3/hr | 0.002 cubic meters per second | 31.701 gpm | 31.701 gal/min | 4.2378 CFM",
    ],
    [
      10,
      "m/s",
      "10 ms-1 | 10 ms⁻¹ | 10 m/sec | 36 km/h | 36 kph | 36 KM/HR | 22.369 mph | 22.369 miles per hour | 19.438 knots | 32.808 fps",
    ],
    [
      19.6133,
      "m/s^2",
      "19.6133 m/s/s | 19.6133 m/s2 | 19.6133 N/kg | 2 g | 19.6133 metres per second squared",
    ],
    [
      4.53592,
      "kg",
      "10 lb | 10 lbs | 10 lbm | 10 pounds | 4.53592 Kg | 4.53592 kgs | 4535.92 grams | 160 oz",
    ],
    [
      44.4822,
      "N",
      "10 lb | 10 lbf | 10 lb_f | 10 pounds-force | 44.4822 newtons | 44.4822 kg m/s^2 | 44.4822 kgms-2",
    ],
    [
      3.6e6,
      "J",
      "1 kWh | 1 kwh | 1 kW-hr | 1 kilowatt-hour | 3.6 MJ | 3.6e6 Nm | 3.6e6 nm | 860.42 kcal | 2.2469e25 eV | 2.2469e25 electron volts | 2.6552e6 ft-lb | 2.6552e6 foot pounds",
    ],
    [
      172800,
      "s",
      "2 days | 2 d | 48 hrs | 48 H | 2880 mins | 172800 secs | 1.728e8 ms | 1.728e8 msec | 0.0054757 years",
    ],
    [
      4700,
      "ohm",
      "4.7 kΩ | 4.7 k\u2126 | 4.7 kohms | 4.7 KOhm | 0.0047 MΩ | 4.7e6 mΩ | 4700 V/A | 4.7 kiloohms",
    ],
    [2e-6, "F", "2 uF | 2 µf | 2e-6 F | 2 microfarads | 2 uC/V"],
    [0.5, "T", "500 mT | 5000 G | 0.5 Wb/m2 | 0.5 tesla"],
    [
      0.003,
      "1/K",
      "0.003 1/K | 0.003/K | 0.003 /°C | 0.003 K^-1 | 0.003 K-1 | 0.003 per kelvin | 0.003 (1/K) | 3e-3 1/K | 0.3 %/K",
    ],
    [0.5, "K/W", "0.5 °C/W | 0.5 k/w | 0.5 KW-1 | 500 K/kW"],
    [0.5, "m K/W", "0.5 mK/W | 0.5 Km/W | 0.5 K/W*m"],
    [40, "MPa m^0.5", "40 MPa√m | 40 MPa m^(1/2) | 40 MPa sqrt(m)"],
    [
      0.85,
      "1",
      String.raw`85 % | 85 percent | 85 per cent | 85\% | 85％ | 0.85 [-] | 0.85 (dimensionless) | 0,850 | 850 g/kg`,
    ],
    [85, "%", "85 | 85% | 85 percent | 0.85 unitless"],
    [30, "deg", "30 | 30° | 30 degrees | 0.5236 rad | 0.5236 radians"],
    [62.832, "rad/s", "600 rpm | 600 RPM | 600 rev/min | 10 Hz | 62.832 1/s | 3600 deg/s"],
    [
      10,
      "Hz",
      "600 rpm | 10 s^-1 | 10 1/s | 10 hz | 62.832 rad/s | 10 cycles per second | 1e-5 mhz",
    ],
  ])("reads spellings of %d %s", (value, unit, spellings) => {
    expect(misread(value, unit, spellings)).toEqual([]);
  });

  it.each([
    ["J/(kg K)", "4.18 kJ/kg | 4.18 KJ/Kg | 4.18 KJ/KG | 4.18 J/K"],
    ["W/(m K)", "15 W/cm | 15 W/km | 15 W/m | 15 W/m2K | 15 W/(m K | 15 W/"],
    ["W/K", "15 W/mK | 15 W/MK | 15 W/m K"],
    ["m^2", "5 mm | 5 min | 5 m"],
    ["m^3", "5 mm2"],
    ["J", "5 watts | 5 W | 5 mj | 5 Cal"],
    ["W/m^2", "5 KW/m2K | 5 W/m2K"],
    ["kg/s", "5 mPa s | 5 kgm/s"],
    ["Pa s", "5 pascals | 5 Pa"],
    ["W", "5 mw | 5 % | 5 % W | 5 k | 5 W lost | 5 constructor | 5 __proto__"],
    ["kg", "5 tons"],
    ["1", "85° | 85 rpm | 85 %% | 85 % 2 | 0.85 m"],
    ["deg", "30 %"],
    ["rpm", "10 1/s"],
    ["K", "60° | 60 delta_K"],
  ])("refuses what does not fit %s, or fits twice", (unit, spellings) => {
    expect(notRefused(unit, spellings)).toEqual([]);
  });

  it("lets the exact case win", () => {
    expect([read("2 MW", "W").value, read("2 mW", "W").value]).toEqual([2e6, 0.002]);
    expect(read("2 mW/m2k", "W/(m^2 K)").value).toBe(0.002);
  });

  it("converts without noise", () => {
    expect(read("32 F", "degC").value).toBe(0);
    expect(read("1.1 kW", "W").value).toBe(1100);
  });

  it("gives a typed unit that converts as the part means it", () => {
    const { typedNumber, typedUnit } = read("12 °C", "delta_K");
    expect(toSI(typedNumber, typedUnit)).toBe(12);
  });
});
