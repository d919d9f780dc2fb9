import type { Assignment } from "../../../src/course/assignments/assignment.js";
import type { Course } from "../../../src/course/course.js";
import { groupBy } from "../../../src/course/group-by.js";
import { pointsOf } from "../../../src/course/questions/outline.js";
import { QuestionResolver } from "../../../src/course/questions/resolver.js";
import { listQuestions } from "../../../src/course/questions/shelf.js";
import { InputError } from "../../../src/errors/input-error.js";
import type { QuestionSource } from "../../../src/question/question.js";
import { loadQuestion } from "../../../src/question/read/load.js";
import { coursePath } from "../../pages/frame.js";
import type { FormValues } from "../../pages/typed-values.js";
import type { VisitBy } from "../../route.js";
import { KIND_NAMES, SOLUTION_TIMES } from "../assignment-status.js";
import type { EditedList } from "./question-list.js";

interface ListedQuestion {
  readonly id: string;
  readonly title: string;
  readonly points?: number;
}

const CHOICES = {
  kinds: labelled(KIND_NAMES),
  periods: labelled({ "": "Once", day: "For each day begun", hour: "For each hour begun" }),
  solutionTimes: labelled({
    "": "After the deadline; in practice, after an answer (default)",
    ...SOLUTION_TIMES,
  }),
};

interface Shelf {
  readonly name: string;
  readonly offers: readonly { id: string; title: string; listed: boolean }[];
}

interface FormPage extends Readonly<typeof CHOICES> {
  readonly form: FormValues;
  readonly assignment?: Assignment;
  readonly path?: string;
  readonly slots: readonly {
    index: number;
    number: number;
    pick: string;
    questions: ListedQuestion[];
    isPick: boolean;
    focused: boolean;
  }[];
  readonly shelves: readonly Shelf[];
}

export async function formPage(
  visit: VisitBy<"instructor">,
  form: FormValues,
  { slots, focus }: EditedList,
  assignment?: Assignment,
): Promise<void> {
  const { course } = visit;
  const find = await (await QuestionResolver.of(course)).finder(assignment);
  let next = 1;
  const listed = slots.map(({ pick, from }, index) => {
    const number = next;
    next += Math.min(from.length, Math.trunc(Number(pick)) || 1);
    const questions = from.map((id) => described(id, find));
    return { index, number, pick, questions, isPick: from.length > 1, focused: index === focus };
  });
  visit.page("assignments/form", {
    ...{ form, assignment, ...CHOICES },
    path: assignment && coursePath(course, "assignments", assignment.slug),
    slots: listed,
    shelves: await shelves(course, new Set(slots.flatMap(({ from }) => from))),
  } satisfies FormPage);
}

function described(id: string, find: (id: string) => QuestionSource): ListedQuestion {
  try {
    const question = loadQuestion(find(id));
    return { id, title: question.title, points: pointsOf(question) };
  } catch (error) {
    // It stays on the list, to be removed. Publishing says what is wrong with it.
    if (error instanceof InputError)
      return { id, title: `${id}, which cannot be found or no longer loads` };
    throw error;
  }
}

/** What can be added: the course's own questions, then the bank's by folder. */
async function shelves(course: Course, listed: ReadonlySet<string>): Promise<Shelf[]> {
  const byShelf = groupBy(await listQuestions(course), ({ id, own }) =>
    own ? "This course's own" : folderName(id),
  );
  return [...byShelf].map(([name, entries]) => ({
    name,
    offers: entries.map(({ id, title }) => ({ id, title, listed: listed.has(id) })),
  }));
}

function folderName(id: string): string {
  const [folder = ""] = id.split("/");
  return folder.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
}

function labelled(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
