import type { Figure } from "../../question/figure/figure.js";
import { drawFigure } from "../figure/draw-figure.js";
import type { Label, Path } from "../figure/drawing.js";
import { labelSpans, labelStart } from "../label.js";
import { remember } from "../remember.js";
import { faceName } from "../text/faces.js";
import { shape } from "../text/shape.js";
import { group, short, type Item, type Tag } from "./item.js";
import { lineOperators } from "./path-operators.js";
import { row, type Column, type LayoutRow } from "./row.js";

/** In points, so that a figure shares its page with its question. */
const TALLEST = 380;

export function figureRows(figure: Figure | undefined, column: Column): LayoutRow[] {
  if (!figure) return [];
  const { width, height, alt, elements } = drawFigure(figure);
  const tag = { type: "Figure", parent: column.tag, alt };
  const items = elements.map((element): Item => {
    if (element.kind === "label") return labelItem(element, tag);
    if (element.kind === "path")
      return { kind: "graphic", operators: painted(element), x: 0, y: 0, tag };
    return { kind: "picture", picture: element, x: element.at[0], y: element.at[1], tag };
  });
  const scale = Math.min(1, column.width / width, TALLEST / height);
  const x = column.x + (column.width - width * scale) / 2;
  return [row(height * scale, [group(items, x, 0, scale)], column.size)];
}

function labelItem(label: Label, tag: Tag): Item {
  const { size, at, upright } = label;
  let end = labelStart(label);
  const items = labelSpans(label.text).map((span): Item => {
    const x = end;
    end += span.width * size;
    if ("math" in span) return { kind: "math", ink: span.math.ink, size, x, y: 0, tag };
    return { kind: "text", runs: shape(span.text, faceName(span.style)), size, x, y: 0, tag };
  });
  return { kind: "group", items, x: at[0], y: at[1], upright };
}

export function painted({ d, stroke, fill, lineWidth = 1, dash }: Path): string {
  const settings = [
    fill ? `${colour(fill)} rg ` : "",
    stroke ? `${colour(stroke)} RG ${lineWidth} w 1 j ` : "",
    dash ? `[${dash.join(" ")}] 0 d ` : "",
  ];
  const paint = stroke ? (fill ? "B" : "S") : fill ? "f" : "n";
  return `${settings.join("")}${lineOperators(d)}${paint}`;
}

const colour = remember((hex) =>
  [1, 3, 5].map((at) => short(parseInt(hex.slice(at, at + 2), 16) / 255)).join(" "),
);
