import { fromTex } from "./from-tex.js";

/** A raised star, as in θ*, where it is known not to be a sign of multiplication. */
export const STAR = "⋆";

const RAISED = /\^?([⁰¹²³⁴-⁹⁺⁻⁽⁾ⁱⁿᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᵟᶿ]+)/g;
const LOWERED = /_?([₀-₉ₐ-ₜᵢ-ᵪⱼ]+)/g;
const CYRILLIC = "аеорсухАВЕКМНОРСТХ";
const LATIN = "aeopcyxABEKMHOPCTX";

/**
 * Reduces what keyboards, word processors and TeX produce to one plain spelling. An accent follows
 * its letter as a combining mark, and the slash of a fraction such as ½ is U+2044.
 */
export function plainFormula(typed: string): string {
  const unfolded = typed
    .replace(/[\p{Cf}\ufe0f]/gu, "")
    .replace(/[º˚∘]/g, "°")
    .replace(/[’‘´`ʼ]/g, "'")
    .replace(/˙/g, "\u0307")
    .replace(/[¯‾]|\u0305/g, "\u0304")
    .replace(/([⁰¹²³⁴-⁹]+)⁄([₀-₉]+)/g, (fraction) => ` ${fraction.normalize("NFKD")} `)
    .replace(RAISED, "^($1)")
    .replace(LOWERED, "_$1")
    .replace(/(?<![\p{L}\d_.,^])(\d+) ?([¼-¾⅐-⅞])/gu, "($1+$2)")
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, " $&")
    .replace(/[¼-¾⅐-⅞](?=\d)/g, "$& ")
    .normalize("NFKD");
  return fromTex(unfolded)
    .replace(/[\u2010-\u2015−˗➖]/g, "-")
    .replace(/[×✕✖⨯⨉·⋅∙•∗・]/g, "*")
    .replace(/[∕÷]|(?<!\d)⁄|⁄(?!\d)/g, "/")
    .replace(/ˆ/g, "^")
    .replace(/≈/g, "=")
    .replace(/[∣│]/g, "|")
    .replace(/∆/g, "Δ")
    .replace(/ɛ/g, "ε")
    .replace(/′/g, "'")
    .replace(/["”“]/g, "''")
    .replace(/\p{Script=Cyrillic}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter)
    .replace(/\^(?:\(('+|°)\)|('+|°))/g, "$1$2")
    .replace(/\^(?:\(\*\)|\*)/g, STAR)
    .replace(/_[([]([\p{L}\d∞, ]+)[)\]]/gu, "_$1")
    .replace(/\s+/g, " ")
    .trim();
}
