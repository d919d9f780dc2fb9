import { DOMParser, ParseError, type Element } from "@xmldom/xmldom";
import iconv from "iconv-lite";
import { InputError } from "../../../errors/input-error.js";
import { decodeText } from "../../sheets/decode.js";

const MOST_BYTES = 64 * 2 ** 20;
const MOST_TAGS = 2_000_000;
const MOST_QUESTIONS = 10_000;
const REMEDY = 'In Moodle, export the question bank in "Moodle XML format".';

/** Each `<question>` of a Moodle XML file, categories included. */
export function readQuestionElements(bytes: Buffer, file: string): Element[] {
  const refuse = (problem: string, remedy: string, line?: number): never => {
    throw new InputError(problem, remedy, { file, line });
  };
  const split = "Export fewer categories at a time.";
  if (bytes.length > MOST_BYTES) refuse("the file is over 64 MB", split);
  if (bytes.toString("latin1", 0, 2) === "PK") refuse("this is a zip archive, not XML", REMEDY);

  const xml = decode(bytes, file);
  const root = xml.search(/<quiz[\s>/]/);
  if (root < 0) refuse("this is not Moodle XML: it has no <quiz>", REMEDY);
  if (xml.slice(0, root).includes("<!ENTITY")) {
    refuse("the file declares XML entities, which are never expanded", "Remove its <!DOCTYPE>.");
  }
  if (xml.split("<", MOST_TAGS + 1).length > MOST_TAGS) refuse("the file is too intricate", split);

  const quiz = parse(xml, (problem, line) => refuse(`not valid XML: ${problem}`, REMEDY, line));
  const questions = quiz?.tagName === "quiz" ? childrenOf(quiz, "question") : [];
  if (questions.length > MOST_QUESTIONS)
    refuse(`there are over ${MOST_QUESTIONS} questions`, split);
  if (questions.every((question) => question.getAttribute("type") === "category")) {
    refuse("the file holds no questions", REMEDY);
  }
  return questions;
}

/** A code page is never guessed: a wrong guess would change a µ or a ° in silence. */
function decode(bytes: Buffer, file: string): string {
  const start = bytes.toString("latin1", 0, 200);
  const [, declared = "utf-8"] = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start) ?? [];
  const named = iconv.encodingExists(declared) && !/^utf/i.test(declared) ? declared : "utf-8";
  const { text } = decodeText(bytes, file, start.includes("\0") ? undefined : named);
  const fault = text.indexOf("\uFFFD");
  if (fault < 0 || bytes.includes("\uFFFD")) return text;
  const remedy = "Save it as UTF-8, or name its encoding in the first line.";
  const line = text.slice(0, fault).split("\n").length;
  throw new InputError(`this is not ${named.toUpperCase()} text`, remedy, { file, line });
}

function parse(xml: string, refuse: (problem: string, line?: number) => never): Element | null {
  let fault = "";
  const onError = (level: string, message: string): void => {
    // An entity of HTML's, such as &nbsp;, stays as it is and is read with the HTML.
    if (level === "warning" || message.startsWith("entity not found")) return;
    fault ||= message.split("\n", 1)[0]?.slice(0, 200) ?? "";
    throw new ParseError(message);
  };
  try {
    const whole = xml.replace(/^(\s*)<\?xml\s[^>]*>/, "$1");
    return new DOMParser({ onError }).parseFromString(whole, "text/xml").documentElement;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return refuse(fault, (error.locator as { lineNumber?: number } | undefined)?.lineNumber);
  }
}

export function childrenOf(parent: Element | undefined, name: string): Element[] {
  return [...(parent?.childNodes ?? [])].filter((node): node is Element => node.nodeName === name);
}

export function childOf(parent: Element | undefined, name: string): Element | undefined {
  return childrenOf(parent, name)[0];
}

/** A child's text, whether or not Moodle wraps it in `<text>`. */
export function textOf(parent: Element | undefined, name: string): string {
  const child = childOf(parent, name);
  return ((childOf(child, "text") ?? child)?.textContent ?? "").trim();
}

/** Moodle takes a comma for the decimal mark too. NaN where the text is not a number. */
export function numberIn(text: string): number {
  const isNumber = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i.test(text.trim());
  const value = isNumber ? Number(text.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
