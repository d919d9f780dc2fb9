import type { Gallery } from "../../../question/figure/figure.js";
import type { Drawing, Label, Picture } from "../drawing.js";

type Images = Gallery["images"];

const WIDEST_ROW = 400;
/** A small image still has room for its label. */
const NARROWEST_CELL = 44;
const GAP = 14;
const LABEL_SIZE = 10;
const LABEL_HEIGHT = 16;

/** Centred rows of images, each standing on its label. */
export function drawGallery({ images }: Gallery, alt: string): Drawing {
  const rows = inRows(images);
  const width = Math.max(...rows.map(rowWidth));
  const elements: (Picture | Label)[] = [];
  let top = 0;
  for (const row of rows) {
    const foot = top + Math.max(...row.map(({ height }) => height));
    let left = (width - rowWidth(row)) / 2;
    for (const { label, ...image } of row) {
      const middle = left + cellWidth(image) / 2;
      const at = [middle - image.width / 2, foot - image.height] as const;
      elements.push({ ...image, kind: "picture", at });
      if (label) {
        const at = [middle, foot + LABEL_SIZE + 2] as const;
        elements.push({ kind: "label", text: label, at, align: "middle", size: LABEL_SIZE });
      }
      left += cellWidth(image) + GAP;
    }
    top = foot + (row.some(({ label }) => label) ? LABEL_HEIGHT : 0) + GAP;
  }
  return { width, height: top - GAP, alt, elements };
}

function inRows(images: Images): Images[] {
  const rows: Images[number][][] = [];
  for (const image of images) {
    const last = rows.at(-1);
    if (last && rowWidth([...last, image]) <= WIDEST_ROW) last.push(image);
    else rows.push([image]);
  }
  return rows;
}

function rowWidth(row: Images): number {
  return row.reduce((sum, image) => sum + cellWidth(image) + GAP, -GAP);
}

function cellWidth({ width }: Images[number]): number {
  return Math.max(width, NARROWEST_CELL);
}
