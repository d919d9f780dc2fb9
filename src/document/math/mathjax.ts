import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import type { MmlNode } from "@mathjax/src/js/core/MmlTree/MmlNode.js";
import { loadVendored } from "../../package-path.js";
import { once } from "../remember.js";

export interface Converted {
  readonly svg: LiteElement;
  readonly tree: MmlNode;
  /** The advance of a glyph in em, by its path data. The SVG does not say. */
  readonly advances: ReadonlyMap<string, number>;
}

type Parts = typeof import("./mathjax-parts.js");

// MathJax is slow to load, so that waits for its first use.
const engine = once(() => {
  const parts = loadVendored("mathjax/svg.js") as Parts;
  const { mathjax } = parts;
  // Rarer glyphs, such as those of \mathcal, are in files that load on demand.
  mathjax.asyncLoad = loadVendored;
  mathjax.asyncIsSynchronous = true;
  parts.RegisterHTMLHandler(parts.liteAdaptor());

  const advances = new Map<string, number>();
  const input = new parts.TeX({
    packages: parts.PACKAGES,
    maxMacros: 1000,
    maxBuffer: 20_000,
    formatError: (_: unknown, error: { message: string }) => {
      throw new Error(error.message);
    },
  });
  const output = new parts.SVG({
    fontData: measuredFont(parts, advances),
    dynamicPrefix: "mathjax/svg/dynamic",
    fontCache: "none",
    linebreaks: { inline: false },
  });
  return { input, advances, page: mathjax.document("", { InputJax: input, OutputJax: output }) };
});

function measuredFont({ MathJaxStix2Font }: Parts, advances: Map<string, number>): unknown {
  type Char = ReturnType<InstanceType<typeof MathJaxStix2Font>["getChar"]>;
  return class extends MathJaxStix2Font {
    override getChar(variant: string, code: number): Char {
      const char = super.getChar(variant, code) as [number, number, number, { p?: string }?] | null;
      if (char?.[3]?.p) advances.set(`M${char[3].p}Z`, char[2]);
      return char as Char;
    }
  };
}

export function convert(tex: string, display: boolean): Converted {
  const { input, page, advances } = engine();
  const container = page.convert(tex, { display }) as LiteElement;
  return { svg: container.children[0] as LiteElement, tree: input.parseOptions.root, advances };
}
