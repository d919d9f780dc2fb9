import type { Verdict } from "../../marking/marks.js";
import { tidy } from "../../marking/points.js";
import type { Assignment } from "../assignments/assignment.js";
import { lateFactor } from "../assignments/deadlines.js";
import { GRADE_TAGS } from "../assignments/worth.js";
import type { MarkedItem } from "../grades/rubric.js";
import { isJudged, countedScore, partScore, type PartScore } from "../grades/score.js";
import { answersTo, isOnline, latestOnline } from "../grades/standing.js";
import { allDraws, type Accommodation, type QuestionWork } from "../papers/work.js";
import type { PartOutline } from "../questions/outline.js";
import { attemptsLeft } from "./attempts.js";
import { filesFor, isReadable, type HandedInFile } from "./submission.js";

/** The reason that is stored where the marker of a written answer made no comment. */
export const WRITTEN_MARKED = "Written answer marked";

/** "partial" is where a person gave some of the points. */
export type ShownVerdict = Verdict | "partial";

/** What a student may know of their answer to a part. */
export interface PartView {
  readonly id: string;
  /** Until an exam's marks are released, a readable answer is only "saved". */
  readonly verdict: ShownVerdict | "saved";
  /** What this answer earned. */
  readonly points?: number;
  readonly feedback: string;
  readonly typed: string;
  readonly readAs: string;
  /** Null where there is no limit. */
  readonly attemptsLeft: number | null;
  /** What counts for the part: it may come from a better attempt, earlier numbers or a TA. */
  readonly counted?: number;
  /** What was uploaded for a written part, if anything. */
  readonly files?: readonly ShownFile[];
  /** Where it was marked by a rubric: the items that it got and missed. */
  readonly rubric?: readonly MarkedItem[];
}

export interface ShownFile extends HandedInFile {
  /** It was handed in on other numbers than those shown. */
  readonly isForOtherNumbers: boolean;
}

export interface Viewpoint {
  readonly assignment: Assignment;
  readonly accommodation: Accommodation;
  readonly showsMarks: boolean;
  /** Whether anything on the paper has been handed in. */
  readonly attempted: boolean;
  /** Whether to show the answer that counts in place of the latest. */
  readonly final: boolean;
}

export function partViews(viewpoint: Viewpoint, work: QuestionWork): PartView[] {
  const { assignment, accommodation, showsMarks, attempted } = viewpoint;
  const scores = showsMarks ? countedScore(assignment, accommodation, work, attempted).parts : [];
  return work.parts.map((part, index) => {
    const view = partView(viewpoint, work, part, scores[index]);
    const files = part.type === "written" ? filesOn(work, part.id) : [];
    if (files.length === 0) return view;
    const isSaved = !showsMarks && files.some((file) => !file.isForOtherNumbers);
    return { ...view, files, ...(isSaved && { verdict: "saved" as const, feedback: "" }) };
  });
}

/** A part's files on all the numbers that a student has had, beginning with those shown. */
export function filesOn(work: QuestionWork, part: string, shown = work.variantId): ShownFile[] {
  return allDraws(work)
    .flatMap((draw) =>
      filesFor(draw, part).map((file) => ({
        ...file,
        isForOtherNumbers: draw.variantId !== shown,
      })),
    )
    .sort((one, other) => Number(one.isForOtherNumbers) - Number(other.isForOtherNumbers));
}

function partView(
  { assignment, accommodation, final }: Viewpoint,
  work: QuestionWork,
  part: PartOutline,
  score: PartScore | undefined,
): PartView {
  const { id } = part;
  const latest = latestOnline(work, id);
  const attempts = attemptsLeft(assignment, accommodation, work, part);
  if (!score) {
    const { typed = "", mark } = latest ?? {};
    const isSaved = mark !== undefined && isReadable(mark);
    const verdict = isSaved ? "saved" : (mark?.verdict ?? "blank");
    return {
      id,
      verdict,
      feedback: isSaved ? "" : [mark?.feedback, stillCounts(work, id)].filter(Boolean).join(" "),
      typed,
      readAs: mark?.readAs ?? "",
      attemptsLeft: attempts,
    };
  }

  const earned = score.earned ?? score;
  const standing = score.earlier ? partScore(assignment, accommodation, work, part) : earned;
  const factor = lateFactor(assignment, accommodation, latest?.handedInAt ?? null);
  const shown =
    final || !latest || standing.rubric
      ? standing
      : {
          ...standing,
          typed: latest.typed,
          mark: latest.mark,
          lateFactor: factor,
          points: standing.override
            ? standing.points
            : tidy(tidy(latest.mark.points * factor) * score.scale),
        };
  const isChanged = part.type === "written" && standing.override && !isJudged(work, standing);
  const again =
    isChanged && "This answer has changed since it was marked, and will be marked again.";
  return {
    id,
    verdict: verdictOf(shown),
    points: score.grade ? score.points : shown.points,
    feedback: score.grade
      ? feedbackOn({ ...shown, grade: score.grade })
      : [feedbackOn(shown), again, score.earlier && keptNote(score)].filter(Boolean).join(" "),
    typed: shown.typed,
    readAs: shown.mark?.readAs ?? "",
    attemptsLeft: attempts,
    counted: score.points,
    ...(standing.rubric && { rubric: standing.rubric }),
  };
}

function stillCounts(work: QuestionWork, part: string): string | undefined {
  const earlier = answersTo(work, part).findLast((each) => isOnline(each) && isReadable(each.mark));
  return earlier && `Your earlier answer, “${earlier.typed}”, counts for now.`;
}

export function keptNote({ points }: PartScore): string {
  return `You keep ${Number(points.toFixed(2))} ${points === 1 ? "point" : "points"} from your earlier numbers.`;
}

/** Where a person has set the points, the verdict follows them. */
export function verdictOf(score: PartScore): ShownVerdict {
  const { override, points, max, mark } = score.earned ?? score;
  if (!override) return mark?.verdict ?? "blank";
  return points === max ? "correct" : points > 0 ? "partial" : "wrong";
}

/** The marker's words, then why the points are not what the marker gave. */
export function feedbackOn({ override, mark, lateFactor, grade, rubric }: PartScore): string {
  if (grade) {
    const marker = mark?.verdict === "pending" || mark?.kept ? "" : (mark?.feedback ?? "");
    return `${marker} ${GRADE_TAGS[grade]}.`.trim();
  }
  const kept = Number((lateFactor * 100).toFixed(1));
  const late = `It was late, so it earns ${kept}% of its points.`;
  if (override && rubric) {
    const comment = override.reason === WRITTEN_MARKED ? "" : override.reason;
    return `${lateFactor < 1 ? late : ""} ${comment && `From the marker: ${comment}`}`.trim();
  }
  if (override) {
    const marker = mark?.verdict === "wrong" && !mark.kept ? mark.feedback : "";
    return `${marker} Points set by the teaching staff: ${override.reason}`.trim();
  }
  if (lateFactor === 1 || !mark?.points) return mark?.feedback ?? "";
  return `${mark.feedback} ${late}`.trim();
}
