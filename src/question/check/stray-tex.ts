import { replaceMath } from "../present/find-math.js";
import type { Question } from "../question.js";
import type { Template } from "../template.js";
import { findingOf, type Finding } from "./finding.js";

/** A lone dollar sign that is no price, or a TeX command outside math. */
export function strayTex({ yaml }: Question, { source, path }: Template): Finding[] {
  const prose = replaceMath(source, (math) => " ".repeat(math.source.length)).replace(
    /`[^`]*`/g,
    (code) => " ".repeat(code.length),
  );
  const stray = /(?<!\\)\$(?!\d|\{\{)|\\[a-zA-Z]{2,}/.exec(prose);
  if (!stray) return [];
  const place = yaml.place(path, { start: stray.index, end: stray.index + stray[0].length });
  const problem = stray[0] === "$" ? "this TeX is never closed" : "this TeX is outside math";
  return [
    findingOf("error", "tex", {
      problem,
      remedy: "Put TeX between two $. For a dollar sign, write \\$.",
      place,
    }),
  ];
}
