/** A character of the math font. There is one object for each, so it can serve as a key. */
export interface Outline {
  /** SVG path data, in thousandths of an em, with y upwards. */
  readonly d: string;
  /** In thousandths of an em. */
  readonly advance: number;
  /** What a reader copies or searches for. */
  readonly text: string;
}

/** In em, from the start of the baseline, with y upwards. */
interface Placed {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The line and scale of the base that a subscript or an exponent belongs to. */
export interface Script {
  readonly y: number;
  readonly scale: number;
  /** It is a whole-number exponent, so that 10⁵ must not be copied as 105. */
  readonly isPower: boolean;
}

export interface Glyph extends Placed {
  readonly kind: "glyph";
  readonly outline: Outline;
  readonly script?: Script;
  /** Which of the formula's changing digits this is. */
  readonly slot?: number;
}

/** A fraction bar, a frame, or the stretched middle of a tall bracket. */
export interface Bar {
  readonly kind: "rule";
  /** To be filled; in the units of an outline. */
  readonly d: string;
  readonly x: number;
}

/** Words in a script that the math font lacks. */
export interface Words extends Placed {
  readonly kind: "words";
  readonly text: string;
}

export type Ink = Glyph | Bar | Words;

/** A place outside all brackets where a line may end: at an operator or after a wide space. */
export interface Break {
  /** The index of the first ink after it. */
  readonly index: number;
  readonly x: number;
}

/** Sizes are in em. */
export interface TypesetMath {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  /** The formula in words and plain signs, for a screen reader. */
  readonly speech: string;
  readonly ink: readonly Ink[];
  /** As is the custom, a display breaks before an operator, and running text after one. */
  readonly breaks: { readonly display: readonly Break[]; readonly inline: readonly Break[] };
}

/** A stretch of a formula, from one break to another. Its ink keeps its place in the whole. */
export interface Stretch {
  readonly ink: readonly Ink[];
  readonly x: number;
  readonly width: number;
}

/** Cuts a formula into as few stretches as it takes to keep them within a width, where it can. */
export function stretches(math: TypesetMath, mode: "display" | "inline", most: number): Stretch[] {
  const cuts: Break[] = [];
  const stops = [...math.breaks[mode], { index: math.ink.length, x: math.width }];
  stops.forEach((stop, i) => {
    const next = stops[i + 1];
    if (!next || next.x - (cuts.at(-1)?.x ?? 0) > most) cuts.push(stop);
  });
  return cuts.map((end, i) => {
    const start = cuts[i - 1] ?? { index: 0, x: 0 };
    return { ink: math.ink.slice(start.index, end.index), x: start.x, width: end.x - start.x };
  });
}
