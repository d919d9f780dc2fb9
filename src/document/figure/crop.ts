import type { Drawing, Label, Path, Point } from "./drawing.js";
import { boxAround, grow } from "./geometry.js";

const MOST_WIDTH = 400;
const MOST_HEIGHT = 300;
const MARGIN = 2;
/** Every coordinate there can be, since printing numbers is the dearest part of a drawing. */
const TENTHS = Array.from({ length: 10 * MOST_WIDTH + 1 }, (_, tenths) => String(tenths / 10));

export interface Outline {
  readonly style: Omit<Path, "kind" | "d">;
  readonly outlines: readonly (readonly Point[])[];
}

/** Fits the drawing round its shapes and the corners of its labels, shrinking one that is too large. */
export function crop(
  shapes: readonly Outline[],
  labels: readonly Label[],
  corners: readonly Point[],
  alt: string,
): Drawing {
  const points = corners.concat(...shapes.flatMap(({ outlines }) => outlines));
  const { left, top, right, bottom } = grow(boxAround(points), MARGIN);
  const scale = Math.min(1, MOST_WIDTH / (right - left), MOST_HEIGHT / (bottom - top));
  const round = (value: number): number => Math.round(value * scale * 100) / 100;
  const shift = ([x, y]: Point): Point => [round(x - left), round(y - top)];
  const print = (value: number): string => TENTHS[Math.round(10 * scale * value)] ?? String(value);
  const data = (outline: readonly Point[]): string => {
    const pairs = outline.map(([x, y]) => `${print(x - left)} ${print(y - top)}`);
    const isClosed = pairs.length > 2 && pairs[0] === pairs.at(-1);
    return isClosed ? `M${pairs.slice(1).join("L")}Z` : `M${pairs.join("L")}`;
  };
  const paths = shapes
    .filter(({ outlines }) => outlines.length > 0)
    .map(({ style, outlines }): Path => ({
      kind: "path",
      d: outlines.map(data).join(""),
      ...style,
    }));
  const texts = labels.map((label) => ({ ...label, at: shift(label.at), size: round(label.size) }));
  return {
    width: round(right - left),
    height: round(bottom - top),
    alt,
    elements: [...paths, ...texts],
  };
}
