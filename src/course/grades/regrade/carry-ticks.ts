import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { NewOverride } from "../../../store/submissions.js";
import type { Assignment, NamedItem } from "../../assignments/assignment.js";
import { scaleOf } from "../../assignments/worth.js";
import { counted, someOf } from "../../counted.js";
import { groupBy } from "../../group-by.js";
import type { Override, PaperWork, QuestionWork, Tick } from "../../papers/work.js";
import type { PartOutline } from "../../questions/outline.js";
import type { Graded } from "../moves.js";
import { ownItems, rubricStamp } from "../rubric.js";
import { partScore } from "../score.js";

// A file's items have no ids of their own. So a regrade that changes a rubric stores each mark
// again in terms of the new items, and leaves to a person what it could only guess.

/** An answer whose ticks cannot be matched to the new rubric for sure. */
export interface Unmatched {
  readonly questionId: string;
  readonly label: string;
  readonly studentId: string;
}

export interface Carried {
  readonly work: PaperWork;
  readonly rows: readonly NewOverride[];
  readonly unmatched: readonly Unmatched[];
}

/** `to` is the paper with its corrected questions, and the marks that it had. */
export function carryTicks(from: Graded, to: Graded): Carried {
  const { paper, student, accommodation } = from.work;
  const [rows, unmatched] = [[] as NewOverride[], [] as Unmatched[]];

  function carried(draw: QuestionWork, now: QuestionWork): QuestionWork {
    const { questionId, variantId: variant } = draw;
    const old = from.work.questions.find((each) => each.questionId === questionId);
    const overrides = new Map<string, Override>(draw.overrides);
    for (const [part, given] of draw.overrides) {
      const [was, is] = [old, now].map((work) => work?.parts.find(({ id }) => id === part));
      if (!given.ticks || !old || !was || !is) continue;
      if (rubricStamp(was.rubric) === rubricStamp(is.rubric)) continue;
      const oldScale = scaleOf(from.assignment, old, part);
      const score = partScore(from.assignment, accommodation, draw, was, oldScale);
      const scale = scaleOf(to.assignment, now, part);
      const points = scale > 0 ? Math.min(score.points / scale, is.points) : 0;
      // Marks that an earlier regrade could not match have only their words to go by.
      const marked = score.rubric ?? given.ticks.map((tick) => ({ ...tick, id: "" }));
      // The file may bring back an item that staff took out after this was marked.
      const returning = given.ticks.filter(
        (tick) =>
          !marked.some(({ id, text }) => id === tick.id || text === tick.text) &&
          is.rubric?.some(({ text }) => text === tick.text),
      );
      const ticks = is.rubric && followed([...marked, ...returning], was, is);
      overrides.set(part, { ...given, points, ticks });
      const { isFinal, reason, author, at } = given;
      rows.push({
        ...{ paper: paper.id, questionId, variant, part, points, isFinal, reason, author, at },
        ticks: ticks ? JSON.stringify(ticks) : null,
      });
      if (student?.droppedAt === null && ticks?.some((tick) => tick.isUnmatched)) {
        const { studentId } = student;
        unmatched.push({ questionId, label: partLabel(now.number, part), studentId });
      }
    }
    return { ...draw, overrides };
  }

  const questions = to.work.questions.map((now) => ({
    ...carried(now, now),
    earlier: now.earlier.map((draw) => carried(draw, now)),
  }));
  return { work: { ...to.work, questions }, rows, unmatched };
}

/** The ticks on the new items, or the old ticks with those named that have no sure place. */
function followed(marked: readonly Tick[], was: PartOutline, is: PartOutline): Tick[] {
  const [own, next] = [ownItems(was), ownItems(is)];
  const sources = new Map<NamedItem, Tick>();
  const isPlaced = (tick: Tick): boolean => [...sources.values()].includes(tick);
  // The words that the marker saw come before the file's words behind them.
  for (const find of [
    (tick: Tick) => next.find(({ text }) => text === tick.text),
    (tick: Tick) => successorOf(tick.id, own, next),
  ]) {
    for (const tick of marked) {
      const item = find(tick);
      if (item && !sources.has(item) && !isPlaced(tick)) sources.set(item, tick);
    }
  }
  // Where no item has new words, one that the file no longer has was simply taken out.
  const isRemoved = ({ id }: Tick): boolean =>
    own.some((item) => item.id === id) &&
    !successorOf(id, own, next) &&
    next.every((item) => sources.has(item) && own.some(({ text }) => text === item.text));
  const lost = marked.filter((tick) => tick.got && !isPlaced(tick) && !isRemoved(tick));
  if (lost.length > 0)
    return marked.map((tick) => {
      const { id, text, got } = tick;
      return { id, text, got, ...(lost.includes(tick) && { isUnmatched: true }) };
    });
  return next.map((item) => ({ id: item.id, text: item.text, got: !!sources.get(item)?.got }));
}

/** The item with the same words, or in the same place if it is the only one that has changed. */
function successorOf(
  id: string,
  own: readonly NamedItem[],
  next: readonly NamedItem[],
): NamedItem | undefined {
  const place = own.findIndex((item) => item.id === id);
  if (place < 0) return undefined;
  const isOnlyChange =
    own.length === next.length &&
    own.every(({ text }, index) => index === place || text === next[index]?.text);
  return isOnlyChange ? next[place] : next.find(({ text }) => text === own[place]?.text);
}

export function unmatchedNotices(all: readonly Unmatched[]): string[] {
  return [...groupBy(all, ({ questionId, label }) => `${label} (${questionId})`)].map(
    ([part, answers]) =>
      `The ticks of ${counted(answers.length, "answer")} to ${part} cannot be matched to the new rubric for sure: ${someOf(answers.map(({ studentId }) => studentId))}. Each keeps its points, up to what the part is worth, and goes back to be marked.`,
  );
}

/** What a corrected question does to the rubrics that staff have edited in the browser. */
export function editsAfter(
  rubrics: Assignment["rubrics"],
  questionId: string,
  was: readonly PartOutline[],
  is: readonly PartOutline[],
): { rubrics: Assignment["rubrics"]; notices: string[] } {
  const notices: string[] = [];
  const kept = rubrics.filter((edit) => {
    if (edit.questionId !== questionId) return true;
    const [before, after] = [was, is].map(
      (parts) => edit.replaces === rubricStamp(parts.find(({ id }) => id === edit.part)?.rubric),
    );
    if (before && !after)
      notices.push(
        `The rubric in ${questionId}, part (${edit.part}), replaces the one that was edited in the browser.`,
      );
    // An edit that has lapsed does not come back when the question does.
    return before || !after;
  });
  return { rubrics: kept, notices };
}
