import type { Mark } from "../../marking/marks.js";
import type { QuestionWork } from "../papers/work.js";

type Drawn = Pick<QuestionWork, "parts" | "earlier">;

const COPIED = "This is the answer for your earlier numbers. Work it out with the new ones.";

/** Whether a number that is not correct now is the key of earlier numbers that `which` picks. */
export function fitsEarlierKey(
  { earlier, parts }: Drawn,
  { id, verdict, value }: Mark,
  which: (old: QuestionWork) => boolean,
): boolean {
  if (verdict === "correct" || value === undefined) return false;
  const unit = parts.find((part) => part.id === id)?.unit;
  return earlier.filter(which).some((old) => {
    const key = old.variant.keys[id];
    const isAlike = old.parts.some((part) => part.id === id && part.unit === unit);
    return isAlike && key?.type === "number" && value >= key.low && value <= key.high;
  });
}

/**
 * The answers in a solution follow from each other, so a copy of one that was shown would be
 * carried. One such number may be luck, and so it takes two.
 */
export function withoutCopies(work: Drawn, marks: readonly Mark[]): readonly Mark[] {
  if (work.earlier.length === 0) return marks;
  const copies = marks.filter((mark) =>
    fitsEarlierKey(work, mark, ({ shownAt }) => shownAt !== null),
  );
  if (copies.length < 2) return marks;
  return marks.map((mark) =>
    copies.includes(mark)
      ? { ...mark, verdict: "wrong", points: 0, feedback: COPIED, diagnosis: undefined }
      : mark,
  );
}
