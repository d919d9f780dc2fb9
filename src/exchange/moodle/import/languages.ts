import type { Element } from "@xmldom/xmldom";
import { DomUtils, parseDocument } from "htmlparser2";
import type { Notify } from "../../lms/deal.js";
import { classesOf, type Element as Tag, type Node } from "./html-nodes.js";
import { childOf } from "./read-xml.js";

/** `{mlang en,de}` opens a passage, and `{mlang}` closes it. */
const MLANG = /\{\s*mlang\b([^{}]{0,100})\}/i;
const MAY_HAVE_LANGUAGES = /mlang|multilang|<lang\s/i;
const FALLBACK = "other";

/** Picks one of the languages that a passage has. */
type Choose = (offered: readonly string[]) => string | undefined;

/** Moodle shows each reader one language. This keeps the question's first, in all of its texts. */
export function keepOneLanguage(question: Element, notify: Notify): void {
  const [kept, lost] = [new Set<string>(), new Set<string>()];
  const choose: Choose = (offered) => {
    const known = kept.size > 0 ? [...kept, FALLBACK] : [];
    const chosen = known.find((one) => offered.includes(one)) ?? offered[0];
    for (const one of offered) (one === chosen ? kept : lost).add(one);
    return chosen;
  };
  const statement = childOf(childOf(question, "questiontext"), "text");
  for (const text of new Set([statement, ...question.getElementsByTagName("text")])) {
    if (!text?.textContent || !MAY_HAVE_LANGUAGES.test(text.textContent)) continue;
    text.textContent = withOneSpan(withOneMlang(text.textContent, choose), choose);
  }
  if (lost.size > 0) {
    const [ours, others] = [kept, lost].map((languages) => [...languages].join(", "));
    notify(`it is in several languages: "${ours}" is kept, and "${others}" left out`);
  }
}

function withOneMlang(source: string, choose: Choose): string {
  const pieces = source.split(MLANG);
  const languagesAt = (index: number): string[] =>
    pieces[index]?.toLowerCase().match(/[\w-]+/g) ?? [];
  const chosen = choose(pieces.flatMap((_, index) => (index % 2 ? languagesAt(index) : [])));
  const isShown = (languages: string[]): boolean =>
    languages.length === 0 || languages.some((one) => one === chosen);
  return pieces.filter((_, index) => index % 2 === 0 && isShown(languagesAt(index - 1))).join("");
}

/** Spans that follow one another are the versions of one passage. */
function withOneSpan(html: string, choose: Choose): string {
  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  const runs: Tag[][] = [];
  for (const span of DomUtils.findAll((tag) => languageOf(tag) !== undefined, children)) {
    const run = runs.at(-1);
    const isNew = !run?.some((one) => languageOf(one) === languageOf(span));
    if (run && isNew && run.at(-1) === before(span)) run.push(span);
    else runs.push([span]);
  }
  let [result, from] = ["", 0];
  for (const run of runs) {
    const [start, end] = [run[0]?.startIndex ?? 0, run.at(-1)?.endIndex ?? 0];
    if (start < from) continue;
    const chosen = choose(run.flatMap((span) => languageOf(span) ?? []));
    const inside = run.find((span) => languageOf(span) === chosen)?.children ?? [];
    const words = html.slice(inside[0]?.startIndex ?? 0, (inside.at(-1)?.endIndex ?? -1) + 1);
    result += html.slice(from, start) + words;
    from = end + 1;
  }
  return result + html.slice(from);
}

function languageOf(tag: Tag): string | undefined {
  const isVersion = tag.name === "lang" || classesOf(tag).includes("multilang");
  return isVersion ? tag.attribs.lang?.toLowerCase() : undefined;
}

function before({ prev }: Node): Node | null {
  return prev && DomUtils.isText(prev) && !prev.data.trim() ? prev.prev : prev;
}
