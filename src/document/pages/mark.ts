import type { PartStatement } from "../../question/present/statement.js";
import { paragraph } from "../layout/paragraph.js";
import { BREAK_COST, inset, spaced, tagged, type Column, type LayoutRow } from "../layout/row.js";
import { readInline } from "../markdown.js";
import type { PaperMark } from "../paper.js";
import { plain, type Inline } from "../prose.js";
import { pointsText } from "./points.js";

const VERDICTS: Readonly<Record<PaperMark["verdict"], string>> = {
  correct: "Correct",
  carried: "Right, given your earlier answers",
  partial: "Partly right",
  wrong: "Not correct",
  unreadable: "Could not be read",
  blank: "Not answered",
  pending: "Still to be marked",
};

/** What a student typed and how it was marked, with a bar down the side. What they typed is plain text. */
export function markRows(mark: PaperMark, part: PartStatement, column: Column): LayoutRow[] {
  const set = (...content: Inline[]): LayoutRow[] =>
    spaced(
      0,
      paragraph(content, { ...tagged(inset(column, 9), "P"), size: 10.5 }, "left"),
      BREAK_COST.whole,
    );
  const isPartly = mark.verdict === "wrong" && mark.points > 0 && !mark.isForAll;
  const isPending = mark.verdict === "pending";
  const verdict =
    isPending && mark.isForAll ? "Not marked" : VERDICTS[isPartly ? "partial" : mark.verdict];
  const points = isPending && !mark.isForAll ? "" : `: ${pointsText(part.points, mark.points)}`;
  const feedback = mark.feedback.startsWith(`${verdict}.`)
    ? mark.feedback.slice(verdict.length + 1).trim()
    : mark.feedback;
  const label = mark.isEarlier ? "Your answer to your earlier numbers: " : "Your answer: ";
  const rows = [
    ...(mark.typed.trim() ? set(plain(label, { italic: true }), plain(mark.typed)) : []),
    ...(mark.files?.length
      ? set(plain("Your files: ", { italic: true }), plain(mark.files.join(", ")))
      : []),
    ...set(plain(`${verdict}${points}. `, { bold: true }), plain(feedback)),
    ...(mark.rubric ?? []).flatMap(({ text, points, got }) =>
      set(
        plain(got ? "Got: " : "Missed: ", { italic: true }),
        ...readInline(text),
        plain(` (${pointsText(points, got ? points : 0)})`),
      ),
    ),
  ];
  for (const { items, height } of rows) {
    items.push({
      kind: "graphic",
      x: column.x,
      y: 0,
      operators: `0.55 g 0 0 2 ${height.toFixed(2)} re f`,
    });
  }
  return rows;
}
