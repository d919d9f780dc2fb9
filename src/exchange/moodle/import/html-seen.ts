import { DomUtils, parseDocument } from "htmlparser2";
import type { Notify } from "../../lms/deal.js";
import { PROMPT_CLASS } from "../cloze-syntax.js";
import { fontOf, isInvisible, isUndisplayed } from "./html-looks.js";
import { lossesOf } from "./html-losses.js";
import type { Element, Node } from "./html-nodes.js";
import { LeftOutError } from "./imported.js";
import { inSymbolFont } from "./symbol-font.js";

const MOST_DEPTH = 100;
const LONGEST_QUOTE = 40;
const PICTURE_FONT = /dings|dingbats|^(mt extra|marlett|euclid (symbol|extra|math.*))$/;

/**
 * Some HTML as a student saw it: without what was hidden, and with the letters that its fonts showed.
 * Whatever will not be carried over is named. `restore` puts lifted pieces back, to quote them.
 */
export function readAsSeen(
  html: string,
  notify: Notify,
  restore: (text: string) => string,
): Node[] {
  const { children } = parseDocument(html);
  new Viewer(notify, restore).all(children, 0);
  return children;
}

class Viewer {
  private readonly named = new Set<string>();

  constructor(
    private readonly notify: Notify,
    private readonly restore: (text: string) => string,
  ) {}

  all(nodes: readonly Node[], depth: number): void {
    if (depth > MOST_DEPTH) throw new LeftOutError("its HTML is nested too deeply");
    for (const node of [...nodes]) {
      if (DomUtils.isTag(node)) this.element(node, depth);
      else if (!DomUtils.isText(node)) continue;
      else if (isInvisible(node)) this.hide(node);
      else node.data = this.letters(node.data, node);
    }
  }

  private element(element: Element, depth: number): void {
    const { name, attribs } = element;
    if (isUndisplayed(element) || (name === "img" && isInvisible(element))) {
      this.hide(element);
    } else if (/^(math|svg|video|audio|iframe|object|embed|canvas|m:omath)$/.test(name)) {
      throw new LeftOutError(`its text has a <${name}> element`);
    } else if (/^(script|style|title|xml)$/.test(name) || attribs.class === PROMPT_CLASS) {
      // Word sends a style sheet with all that is pasted from it.
      const isWords = /\bmso-|\.Mso/.test(DomUtils.textContent(element));
      if (name === "script" || (name === "style" && !isWords)) {
        this.notify(`a <${name}> is left out: check that it changed nothing that students saw`);
      }
      DomUtils.removeElement(element);
    } else {
      this.all(element.children, depth + 1);
      for (const loss of lossesOf(element)) this.name(loss, element);
    }
  }

  private hide(node: Node): void {
    const words = this.quote(node);
    if (words) this.notify(`the hidden text ${words} is left out`);
    else if (DomUtils.getElementsByTagName("img", node).length > 0) {
      this.notify("a hidden picture is left out");
    }
    if (words || !DomUtils.isText(node)) DomUtils.removeElement(node);
  }

  private letters(text: string, node: Node): string {
    const font = fontOf(node) ?? "";
    const seen = /^symbol( ?mt)?$/.test(font) ? inSymbolFont(text) : text;
    if (PICTURE_FONT.test(font) && text.trim()) this.name(`the font ${font}`, node);
    else if (/[\uF000-\uF8FF]/.test(seen)) this.name("the font of a special sign", node);
    return seen;
  }

  /** Once in a text, with the first words that it touches. */
  private name(loss: string, node: Node): void {
    const words = this.quote(node);
    const isEmpty =
      !words && loss.startsWith("the style") && !("name" in node && node.name === "img");
    if (this.named.has(loss) || isEmpty) return;
    this.named.add(loss);
    this.notify(`${loss} is left out${words && `, at ${words}`}`);
  }

  private quote(node: Node): string {
    const text = this.restore(DomUtils.textContent(node)).replaceAll("\uE02F", "___");
    const words = text.replace(/\s+/g, " ").trim();
    return words && `"${words.slice(0, LONGEST_QUOTE)}${words.length > LONGEST_QUOTE ? "…" : ""}"`;
  }
}
