import type { EntryPaper, EntryPart } from "../../src/course/hand-ins/entry/entry-paper.js";
import type { Problem } from "../http/problem.js";
import type { Visit } from "../http/visit.js";

/** What was typed in a box, and why it was not saved, by the part's label. */
export type Unsaved = ReadonlyMap<string, Problem & { readonly typed: string }>;

/** The label of the box that ties a spare paper to a student. */
export const OWNER = "owner";

interface EntryBox extends Partial<EntryPart> {
  readonly id: string;
  readonly text: string;
  readonly refusal?: string;
  readonly focused: boolean;
  readonly isOwner?: boolean;
}

export interface EntryForm extends EntryPaper {
  readonly boxes: readonly EntryBox[];
  readonly hasFocus: boolean;
}

/** The text of a box, if the TA changed it. The others stay as they are, whoever filled them. */
export function changedText(visit: Visit, label: string): string | undefined {
  const [typed] = visit.fields(`typed.${label}`).map((text) => text.trim());
  return typed === visit.field(`was.${label}`) ? undefined : typed;
}

/** For the partial `hand-ins/paper`. The focus goes to a box that is not saved, else to `at`. */
export function entryForm(paper: EntryPaper, at: string, unsaved: Unsaved = new Map()): EntryForm {
  const asksOwner = !paper.student || unsaved.has(OWNER);
  const owner = asksOwner ? [{ label: OWNER, entered: "", isOwner: true }] : [];
  const all = [...owner, ...paper.parts];
  const [focused = at || all[0]?.label] = unsaved.keys();
  const boxes = all.map((box) => ({
    ...box,
    id: `${paper.code}-${box.label}`,
    text: unsaved.get(box.label)?.typed ?? box.entered,
    refusal: unsaved.get(box.label)?.detail,
    focused: box.label === focused,
  }));
  return {
    ...{ ...paper, boxes },
    hasFocus: boxes.some((box) => box.focused),
  };
}

/** Where Enter leads on a page with no script: past the last box that was changed. */
export function labelAfter({ parts }: EntryPaper, changed: readonly string[]): string {
  const last = changed.at(-1);
  const next = last && parts[parts.findIndex(({ label }) => label === last) + 1];
  return next ? next.label : "end";
}
