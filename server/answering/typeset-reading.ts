import { hashSecret } from "../../src/course/people/access/secrets.js";
import { MathSvg } from "../../src/document/html/math-svg.js";
import { TexError } from "../../src/document/math/tex-error.js";
import { typeset } from "../../src/document/math/typeset.js";

/** A formula's reading as HTML. Returns undefined if it has no TeX, or none that can be typeset. */
export function typesetReading(reading: object): string | undefined {
  if (!("tex" in reading) || typeof reading.tex !== "string") return undefined;
  try {
    const svg = new MathSvg(`r${hashSecret(reading.tex).slice(0, 8)}`);
    return svg.html(typeset(`\\displaystyle ${reading.tex}`, false), false);
  } catch (error) {
    if (error instanceof TexError) return undefined;
    throw error;
  }
}
