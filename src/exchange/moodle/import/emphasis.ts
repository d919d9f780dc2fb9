import { isBold, isItalic } from "./html-looks.js";
import type { Node } from "./html-nodes.js";

// Editors cut a bold phrase into many pieces, and Markdown's stars must go round the whole of it.
// So these signs stand for the stars until a text is whole.
const BOLD = { open: "\uE024", close: "\uE025", stars: "**" };
const ITALIC = { open: "\uE026", close: "\uE027", stars: "*" };

/** One line of a node's Markdown, as the elements round the node set it. */
export function emphasised(line: string, node: Node): string {
  const slanted = isItalic(node) ? ITALIC.open + line + ITALIC.close : line;
  return isBold(node) ? BOLD.open + slanted + BOLD.close : slanted;
}

export function withStars(markdown: string): string {
  const joined = markdown
    .replaceAll(BOLD.close + BOLD.open, "")
    .replaceAll(ITALIC.close + ITALIC.open, "");
  return [ITALIC, BOLD].reduce(
    (text, { open, close, stars }) =>
      text.replace(
        new RegExp(`${open}([^${close}]*)${close}`, "g"),
        (whole, inner: string, at: number) => {
          // Stars count only where they touch the words, and do not part a sign from a letter.
          let words = inner.trim();
          const touches = (sign = ""): boolean => /[\p{L}\p{N}]/u.test(sign);
          if (touches(text[at - 1]) && inner.startsWith(words))
            words = words.replace(/^[([:,.\s]+/, "");
          if (touches(text[at + whole.length]) && inner.endsWith(words)) {
            words = words.replace(/(\\?[:;,.!?)=\s]){1,9}$/, "");
          }
          return words ? inner.replace(words, () => stars + words + stars) : inner;
        },
      ),
    joined,
  );
}
