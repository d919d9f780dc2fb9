import type { Assignment } from "./assignment.js";

/** What a draft keeps of the form that last saved it. */
export interface DraftForm {
  /** Names one opening of the form, whose own saves never conflict with each other. */
  readonly editor?: string;
  readonly author?: string;
  /** These three are set while what was typed is not a valid assignment. */
  readonly fields?: Readonly<Record<string, unknown>>;
  readonly problem?: string;
  readonly remedy?: string;
}

export function formOf({ form }: Assignment): DraftForm {
  return form === null ? {} : (JSON.parse(form) as DraftForm);
}
