import { termsOf } from "./search-terms.js";

/** Each line has the names that textbooks give to one thing. */
const NAMES = [
  "lumped, lumped capacitance, lumped capacity, lumped heat capacity, lumped system, lumped parameter, lumped mass",
  "transient, unsteady, unsteady state, time dependent",
  "steady, steady state",
  "one term, Heisler, Heisler chart",
  "semi infinite, semiinfinite, half space",
  "fin, extended surface",
  "heat sink, heatsink",
  "adiabatic tip, insulated tip",
  "very long fin, infinite fin, infinitely long fin",
  "annular fin, circular fin, circumferential fin, radial fin",
  "plane wall, slab, flat wall",
  "composite wall, multilayer wall, layered wall",
  "resistance network, thermal circuit",
  "critical radius, critical thickness",
  "generation, heat source, volumetric heating",
  "Joule heating, ohmic heating, resistive heating",
  "insulation, lagging",
  "pipe, tube",
  "cylinder, cylindrical",
  "sphere, spherical",
  "natural convection, free convection",
  "mixed convection, combined convection",
  "convection coefficient, heat transfer coefficient, film coefficient",
  "overall coefficient, overall heat transfer coefficient, U value",
  "entry length, entrance length, entry region, entrance region",
  "bulk temperature, mixing cup temperature",
  "uniform flux, uniform heat flux, constant flux, constant heat flux",
  "uniform wall temperature, constant wall temperature, constant surface temperature, isothermal wall",
  "hydraulic diameter, equivalent diameter",
  "noncircular, non circular",
  "pressure drop, pressure loss, head loss",
  "Colebrook, Moody, Moody chart, Moody diagram",
  "Reynolds Colburn, Chilton Colburn",
  "LMTD, log mean temperature difference, logarithmic mean temperature difference",
  "effectiveness NTU, epsilon NTU, ε NTU, e NTU",
  "NTU, number of transfer units",
  "counterflow, counter flow, countercurrent, counter current",
  "parallel flow, cocurrent, co current, concurrent flow",
  "crossflow, cross flow",
  "double pipe, concentric tube",
  "blackbody, black body",
  "grey, grey body, greybody",
  "view factor, shape factor, configuration factor, angle factor",
  "emissivity, emittance",
  "absorptivity, absorptance",
  "reflectivity, reflectance",
  "transmissivity, transmittance",
  "reradiating, re radiating, refractory surface",
  "viscous heating, viscous dissipation",
  "mass diffusion, mass transfer",
  "stagnant film, Stefan tube, Arnold cell",
  "fixed bed, packed bed",
  "US customary, English units, imperial units",
];

const GROUPS = NAMES.map((line) => line.split(",").map((name) => termsOf(name).join(" ")));

/** All the names of what these terms name. Empty where it has no other. */
export function synonymsOf(terms: readonly string[]): readonly string[] {
  const name = terms.join(" ");
  return GROUPS.find((group) => group.includes(name)) ?? [];
}
