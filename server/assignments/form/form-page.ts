import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { newDraftKey } from "../../../src/course/assignments/drafts.js";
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
    "": "After the deadline (default)",
    ...SOLUTION_TIMES,
  }),
};

interface FormPage extends Readonly<typeof CHOICES> {
  readonly form: FormValues;
  readonly assignment?: Assignment;
  readonly path?: string;
  /** Left out for published work, whose form is saved only by its button. */
  readonly draft?: {
    readonly editor: string;
    readonly revision?: unknown;
    /** The page shows what was sent, which may differ from what is stored. */
    readonly isUnsaved: boolean;
    readonly isContested: boolean;
  };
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
    draft: assignment?.stage === "live" ? undefined : draftState(visit, form, assignment),
    path: assignment && coursePath(course, "assignments", assignment.slug),
    picker: await pickerOf(visit, list, assignment),
  } satisfies FormPage);
}

function draftState(
  visit: VisitBy<"instructor">,
  form: FormValues,
  draft?: Assignment,
): FormPage["draft"] {
  return {
    editor: visit.field("editor") || newDraftKey(),
    revision: draft && form["revision"],
    isUnsaved: visit.req.method === "POST" && !visit.problem,
    isContested: visit.problem?.code === "draft-conflict",
  };
}

function labelled(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
