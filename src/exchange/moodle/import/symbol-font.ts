/** Adobe's Symbol encoding, from the code 0x20 and from 0xA0. A ? in the second is a piece of a sign. */
const LOW =
  " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const HIGH = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…??↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑";
const SIGNS = new Map([
  ...[...LOW].map((sign, index) => [0x20 + index, sign] as const),
  ...[...HIGH].flatMap((sign, index) =>
    index && sign !== "?" ? [[0xa0 + index, sign] as const] : [],
  ),
  [0xf2, "∫"],
]);
/** Word stores a sign of such a font this far above its code. */
const PRIVATE_USE = 0xf000;

/** What a text looks like in the font Symbol, where an m is a μ. */
export function inSymbolFont(text: string): string {
  return text.replace(
    /[ -\u00ff\uf020-\uf0ff]/g,
    (sign) => SIGNS.get(sign.charCodeAt(0) % PRIVATE_USE) ?? sign,
  );
}
