import { group, short, type Item } from "../layout/item.js";
import { phrase } from "../layout/phrase.js";
import { qrCode } from "../layout/qr-code.js";
import type { Slip, Slips } from "../paper.js";
import type { Style } from "../prose.js";
import { isolated } from "../text/direction.js";
import { PAGE_SIZES } from "./page.js";

const PER_PAGE = 6;
const MARGIN = 36;
const PADDING = 16;
const QR_SIDE = 80;

/** Strips across the page, with dashed lines to cut along. */
export function slipPages({ course, size, slips }: Slips): Item[][] {
  const [pageWidth, pageHeight] = PAGE_SIZES[size];
  const width = pageWidth - 2 * MARGIN;
  const height = (pageHeight - 2 * MARGIN) / PER_PAGE;
  const operators = `0.4 G 0.4 w [3 3] 0 d 0 0 m ${short(width)} 0 l S`;
  const cut = (y: number): Item => ({ kind: "graphic", x: 0, y, operators });

  return Array.from({ length: Math.max(1, Math.ceil(slips.length / PER_PAGE)) }, (_, page) => {
    const strips = slips.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map((slip, i) => {
      const content = group(slipItems(slip, course, width), 0, (height - QR_SIDE) / 2);
      return group([content, cut(height)], 0, i * height);
    });
    return [group([cut(0), ...strips], MARGIN, MARGIN)];
  });
}

function slipItems({ name, studentId, code, link }: Slip, course: string, width: number): Item[] {
  const parent = { type: "Sect" };
  const most = width - QR_SIDE - 3 * PADDING;
  const line = (text: string, y: number, size: number, style?: Style): Item =>
    phrase(text, size, { ...style, most, tag: { type: "P", parent } }).at(PADDING, y);
  const items = [
    line(`${isolated(name)} (${isolated(studentId)})`, 9, 13, { bold: true }),
    line(isolated(course), 23, 10),
    line(code, 48, 16, { code: true }),
    line(link, 64, 8.5, { code: true }),
    line("This code signs you in. Keep it to yourself.", 80, 9.5, { italic: true }),
  ];
  if (!link) return items;
  const tag = { type: "Figure", parent, alt: "A QR code of the sign-in link" };
  return [...items, { ...qrCode(link, width - PADDING - QR_SIDE, 0, QR_SIDE), tag }];
}
