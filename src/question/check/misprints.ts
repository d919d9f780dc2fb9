import type { Solved } from "../draw/solve.js";
import { replaceMath, texIn } from "../present/find-math.js";
import { valuesOf } from "../present/values.js";
import type { Question } from "../question.js";
import { cutTexts } from "../read/cut-text.js";
import type { Template } from "../template.js";
import { findingOf, type Finding } from "./finding.js";
import { figuresIn } from "./typesetting.js";

// Each of these prints something other than what the author wrote, and typesets without an error.

const NOT_PROSE =
  /\{\{[^{}]*\}\}|\\(?:text|math|operatorname|mbox|begin|end)\w*\s*\{(?:[^{}]|\{\{[^{}]*\}\})*\}|\\[a-zA-Z]+/g;
const PROSE = /(?:^|\s)(?:and|or|the|of|per|for|to|is|each|plus|with)[\s,.]|[a-z]{4,},? [a-z]{3,}/;
const RUN_TOGETHER = /(?<![\w.,])\d+\{\{\s*(?:number\s+)?([\p{L}\d_.]+)\s*\}\}/gu;
const TRAILING_ZERO = /^[-+]?\d*\.\d*0(?:e[-+]?\d+)?(?!\d)/i;

export function* misprints(question: Question, examples: readonly Solved[]): Generator<Finding> {
  for (const cut of cutTexts(question.yaml)) yield findingOf("warning", "misprint", cut);
  for (const template of question.templates) {
    yield* proseInMath(question, template);
    yield* digitsRunTogether(question, template);
  }
  yield* droppedZeros(question);
  yield* tagsInImages(question, examples);
}

function* proseInMath({ yaml }: Question, { source, path }: Template): Generator<Finding> {
  const math = texIn(source).find(
    ({ tex, display }) => !display && PROSE.test(` ${tex.replace(NOT_PROSE, "0")} `),
  );
  if (!math) return;
  const start = source.indexOf(math.source);
  yield findingOf("warning", "misprint", {
    problem: "these words stand between two $, so they are set as math",
    remedy: "For a dollar sign, write \\$. For words in a formula, write \\text{…}.",
    place: yaml.place(path, { start, end: start + math.source.length }),
  });
}

/** In math, a dot is put between them. In a sentence they may be meant as one number. */
function* digitsRunTogether(
  { yaml, units }: Question,
  { source, path }: Template,
): Generator<Finding> {
  const prose = replaceMath(source, (math) => " ".repeat(math.source.length));
  for (const { 0: written, 1: name = "", index: start } of prose.matchAll(RUN_TOGETHER)) {
    if (!units.has(name)) continue;
    yield findingOf("warning", "misprint", {
      problem: "these digits run into the value, so that the two read as one number",
      remedy: "For a product, put × between them. For one number, compute it in a step.",
      place: yaml.place(path, { start, end: start + written.length }),
    });
  }
}

/** A trailing zero matters only where students are to count figures. */
function* droppedZeros({ yaml, parts }: Question): Generator<Finding> {
  if (!parts.some((part) => part.type === "number" && part.tolerance.kind === "figures")) return;
  const seen = new Set<unknown>();
  for (const { path, source } of yaml.scalars()) {
    const [section, name] = path;
    if (
      section !== "given" ||
      seen.has(name) ||
      path.at(-1) === "step" ||
      !TRAILING_ZERO.test(source)
    )
      continue;
    seen.add(name);
    yield findingOf("warning", "misprint", {
      problem: `trailing zeros are not supported, so \`${source}\` is printed with fewer figures`,
      remedy: "Say in the text how many figures the values have, or write them without the zeros.",
      place: yaml.place(path),
    });
  }
}

function* tagsInImages(question: Question, [example]: readonly Solved[]): Generator<Finding> {
  if (!example) return;
  for (const { figure, path } of figuresIn(question)) {
    if (question.yaml.at([...path, "image"]) === undefined) continue;
    const image = figure(valuesOf(example.run));
    const svg =
      image.kind === "image" && image.format === "svg" ? new TextDecoder().decode(image.bytes) : "";
    const [tag] = /\{\{\s*\p{L}[\p{L}\d_. ]*\}\}/u.exec(svg.replace(/<[^<>]*>/g, "")) ?? [];
    if (!tag) continue;
    yield findingOf("error", "misprint", {
      problem: `values in an image are not supported, so ${tag} is printed as it stands`,
      remedy: "Put a symbol in the image, and print its value in the text.",
      place: question.yaml.place([...path, "image"]),
    });
  }
}
