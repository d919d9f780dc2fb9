import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { pointsOf } from "../../../src/course/questions/outline.js";
import { QuestionResolver } from "../../../src/course/questions/resolver.js";
import { InputError } from "../../../src/errors/input-error.js";
import type { QuestionSource } from "../../../src/question/question.js";
import { loadQuestion } from "../../../src/question/read/load.js";
import { findings, type Findings } from "../../questions/findings.js";
import type { VisitBy } from "../../route.js";
import { numberAt, type EditedList, type ListedQuestion } from "./question-list.js";
import { runningTotal } from "./running-total.js";

interface ShownQuestion extends ListedQuestion {
  readonly title: string;
  /** Its own. */
  readonly points: number;
  readonly isDropped: boolean;
}

interface ShownSlot {
  readonly index: number;
  readonly number: number;
  readonly pick: string;
  readonly points: string;
  /** What an empty box for the points means, where all of its questions agree. */
  readonly ownPoints?: number;
  readonly from: readonly ShownQuestion[];
  readonly isPick: boolean;
  readonly focused: boolean;
}

/** What the partial `assignments/question-list` shows. */
export interface Picker {
  readonly slots: readonly ShownSlot[];
  readonly total: string;
  readonly found: Findings;
  readonly isOpen: boolean;
  readonly focusesSearch: boolean;
}

export async function pickerOf(
  visit: VisitBy<"instructor">,
  { slots: listed, focus }: EditedList,
  assignment?: Assignment,
): Promise<Picker> {
  const { course } = visit;
  const find = await (await QuestionResolver.of(course)).finder(assignment);
  const found = await findings(
    course,
    (name) => visit.field(name),
    listed.flatMap(({ from }) => from.map(({ id }) => id)),
  );
  // Enter in the search box presses the form's first button, which is not Search.
  const focusesSearch =
    visit.field("command") === "search" || visit.field("words") !== visit.field("was.words");
  const slots = listed.map((slot, index): ShownSlot => {
    const from = slot.from.map((question) => shown(question, find));
    const [ownPoints, other] = new Set(from.map(({ points }) => points));
    return {
      ...{ ...slot, index, from },
      number: numberAt(listed, index),
      ownPoints: other === undefined ? ownPoints : undefined,
      isPick: from.length > 1,
      focused: index === focus && !focusesSearch,
    };
  });
  return {
    ...{ slots, found, focusesSearch },
    total: runningTotal(slots, course.decimalMark ?? "."),
    isOpen: slots.length === 0 || found.searching || focusesSearch || visit.field("add") !== "",
  };
}

function shown(listed: ListedQuestion, find: (id: string) => QuestionSource): ShownQuestion {
  const known = { ...listed, isDropped: listed.grade === "dropped" };
  try {
    const question = loadQuestion(find(listed.id));
    return { ...known, title: question.title, points: pointsOf(question) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // It stays on the list, to be removed. Publishing says what is wrong with it.
    return { ...known, title: `${listed.id}, which cannot be found or no longer loads`, points: 0 };
  }
}
