import { BoundedCache } from "../quantity/bounded-cache.js";
import { unlessImpossible } from "../question/draw/run.js";
import { plainText } from "../question/present/plain-text.js";
import { valuesOf } from "../question/present/values.js";
import type { Template } from "../question/template.js";
import { WRONG } from "./judgement.js";
import type { StudentWork } from "./student-work.js";

const plainSayings = new BoundedCache<string>();

/** An author's feedback as plain text, with this student's values. */
export function spoken(say: Template, { run }: StudentWork): string {
  const markdown = unlessImpossible(() => say(valuesOf(run)));
  if (markdown === undefined) return WRONG.feedback;
  return plainSayings.get(markdown, () => plainText(markdown).replace(/\s*\n\s*/g, " "));
}
