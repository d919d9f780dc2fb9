import { group, rule, type Item, type Tag } from "../layout/item.js";
import { phrase } from "../layout/phrase.js";
import { qrCode } from "../layout/qr-code.js";
import type { Paper, PaperSize } from "../paper.js";
import { isolated } from "../text/direction.js";

/** In points, as are all lengths on paper. */
export const PAGE_SIZES: Readonly<Record<PaperSize, readonly [number, number]>> = {
  A4: [595.28, 841.89],
  Letter: [612, 792],
};

/** The same on both sizes, so that lines break alike. */
export const TEXT_WIDTH = 446;
export const TEXT_SIZE = 11;
export const SMALL_SIZE = 9.5;

const TOP = 82;
const BOTTOM = 66;
const HEAD_BASELINE = 57;
const QR_SIDE = 34;

export function textHeight(size: PaperSize): number {
  return PAGE_SIZES[size][1] - TOP - BOTTOM;
}

/** Puts each body on a page, with the name and code above, and the title and page number below. */
export function framePages(bodies: readonly Item[][], paper: Paper, tag: Tag): Item[][] {
  const [width, height] = PAGE_SIZES[paper.size];
  const foot = height - BOTTOM + 28;
  const qr = paper.code
    ? [qrCode(paper.code, TEXT_WIDTH - QR_SIDE, HEAD_BASELINE + 5 - QR_SIDE, QR_SIDE)]
    : [];
  const title = [paper.course, paper.title].filter(Boolean).map(isolated).join(" · ");
  const running = phrase(title, 9, { most: TEXT_WIDTH - 80 }).at(0, foot);

  return bodies.map((body, i) => {
    // A screen reader needs the name only once.
    const above = head(paper, i === 0 ? { type: "P", parent: tag } : undefined);
    const number = phrase(`Page ${i + 1} of ${bodies.length}`, 9);
    const items = [
      ...above,
      ...qr,
      group(body, 0, TOP),
      running,
      number.at(TEXT_WIDTH - number.width, foot),
    ];
    return [group(items, (width - TEXT_WIDTH) / 2, 0)];
  });
}

function head({ student, code, kind }: Paper, tag: Tag | undefined): Item[] {
  if (kind === "catalogue") return [];
  const right = code ? TEXT_WIDTH - QR_SIDE - 10 : TEXT_WIDTH;
  const printed = phrase(code ?? "", 9, { code: true, tag, most: 120 });
  const codeItem = printed.at(right - printed.width, HEAD_BASELINE);
  const room = right - printed.width - (code ? 14 : 0);
  if (student) {
    const id = phrase(`${isolated(student.id)} `, 10, { tag, most: room / 3 });
    const name = phrase(`${isolated(student.name)} `, TEXT_SIZE, {
      tag,
      most: room - id.width - 10,
    });
    const line = rule(0, HEAD_BASELINE + 5, right);
    return [name.at(0, HEAD_BASELINE), id.at(name.width + 10, HEAD_BASELINE), codeItem, line];
  }
  const blank = (label: string, from: number, to: number): Item[] => {
    const words = phrase(`${label} `, 10, { tag });
    const start = from + words.width + 4;
    return [words.at(from, HEAD_BASELINE), rule(start, HEAD_BASELINE + 2, to - start)];
  };
  return [...blank("Name", 0, room * 0.6), ...blank("Student ID", room * 0.6 + 10, room), codeItem];
}
