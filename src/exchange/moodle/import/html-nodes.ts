import { DomUtils, type parseDocument } from "htmlparser2";

export type Node = ReturnType<typeof parseDocument>["children"][number];
export type Element = Extract<Node, { attribs: unknown }>;

const styles = new WeakMap<Element, ReadonlyMap<string, string>>();
/** The attributes of old HTML that say what a style does. */
const PRESENTATION = { face: "font-family", color: "color", bgcolor: "background-color" };

/** An element's own style, in lower case. */
export function styleOf(element: Element): ReadonlyMap<string, string> {
  const known = styles.get(element);
  if (known) return known;
  const { attribs } = element;
  const declarations = Object.entries(PRESENTATION)
    .map(([attribute, property]) => `${property}:${attribs[attribute] ?? ""}`)
    .concat((attribs.style ?? "").replace(/\/\*[^*]*\*\/|!\s*important/gi, "").split(";"));
  const style = new Map<string, string>();
  for (const declaration of declarations) {
    const [property = "", ...rest] = declaration.toLowerCase().split(":");
    const value = rest.join(":").trim();
    if (value && !/^(inherit|initial|unset)$/.test(value)) style.set(property.trim(), value);
  }
  styles.set(element, style);
  return style;
}

export function classesOf({ attribs }: Element): string[] {
  return attribs.class?.match(/\S+/g) ?? [];
}

export function tagsIn({ children }: Element): Element[] {
  return children.filter(DomUtils.isTag);
}

/** What the nearest element round a node has to say, of those that say anything. */
export function inherited<T>(node: Node, read: (element: Element) => T | undefined): T | undefined {
  const { parent } = node;
  if (!parent || !DomUtils.isTag(parent)) return undefined;
  return read(parent) ?? inherited(parent, read);
}

export function isIn(node: Node, names: RegExp): boolean {
  return inherited(node, ({ name }) => names.test(name) || undefined) ?? false;
}
