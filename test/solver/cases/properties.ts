import { air, water } from "../../../src/solver/properties/fluids.js";

const lookUp = (fluid) => (inputs) => ({ ...fluid(inputs), cp: fluid(inputs).c_p });

export const properties = { "air-properties": lookUp(air), "water-properties": lookUp(water) };
