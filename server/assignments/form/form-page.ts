import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { coursePath } from "../../pages/frame.js";
import type { FormValues } from "../../pages/typed-values.js";
import type { VisitBy } from "../../route.js";
import { KIND_NAMES, SOLUTION_TIMES } from "../assignment-status.js";
import { pickerOf, type Picker } from "./picker.js";
import type { EditedList } from "./question-list.js";

const CHOICES = {
  kinds: labelled(KIND_NAMES),
  periods: labelled({ "": "Once", day: "For each day begun", hour: "For each hour begun" }),
  solutionTimes: labelled({
    "": "After the deadline; in practice, after an answer (default)",
    ...SOLUTION_TIMES,
  }),
};

interface FormPage extends Readonly<typeof CHOICES> {
  readonly form: FormValues;
  readonly assignment?: Assignment;
  readonly path?: string;
  readonly picker: Picker;
}

export async function formPage(
  visit: VisitBy<"instructor">,
  form: FormValues,
  list: EditedList,
  assignment?: Assignment,
): Promise<void> {
  const { course } = visit;
  visit.page("assignments/form", {
    ...{ form, assignment, ...CHOICES },
    path: assignment && coursePath(course, "assignments", assignment.slug),
    picker: await pickerOf(visit, list, assignment),
  } satisfies FormPage);
}

function labelled(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
