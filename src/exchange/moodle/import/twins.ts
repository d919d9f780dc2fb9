import { partLetter } from "./imported.js";

/** The places of each set of options that read the same. */
export function twinsAmong(texts: readonly string[]): number[][] {
  const plain = texts.map((text) => text.replace(/\s+/g, " ").trim());
  return [...new Set(plain)]
    .map((text) => [...plain.keys()].filter((place) => plain[place] === text))
    .filter(({ length }) => length > 1);
}

export function sameOptions(places: readonly number[]): string {
  return `options ${places.map((place) => partLetter(place).toUpperCase()).join(" and ")} read the same`;
}
