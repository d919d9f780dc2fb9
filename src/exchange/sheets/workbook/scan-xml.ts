import { Parser } from "saxen";

export type Attribute = (name: string) => string | undefined;

export interface XmlVisitor {
  open?: (tag: string, attribute: Attribute) => void;
  /** For text that has elements inside it. */
  text?: (text: string) => void;
  /** `text` is what stands just before the closing tag. */
  close?: (tag: string, text: string) => void;
}

/** Visits elements without building a tree. Names come without their namespace prefix. */
export function scanXml(xml: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!xml) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (tag, attributes, decode) => {
    text = "";
    let local: Map<string, string> | undefined;
    visitor.open?.(localName(tag), (name) => {
      const all = attributes();
      const value = all[name] ?? (local ??= byLocalName(all)).get(name);
      return value === undefined ? undefined : decode(value);
    });
  });
  const add = (piece: string): void => {
    text += piece;
    visitor.text?.(piece);
  };
  parser.on("text", (piece, decode) => add(decode(piece)));
  parser.on("cdata", add);
  parser.on("closeTag", (tag) => visitor.close?.(localName(tag), text));
  parser.parse(new TextDecoder().decode(xml));
}

/** Of two attributes with one local name, the first counts. */
function byLocalName(all: Record<string, string>): Map<string, string> {
  const entries = Object.entries(all).reverse();
  return new Map(entries.map(([name, value]) => [localName(name), value]));
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
