import { symbolTex } from "../../formula/symbol.js";
import { pathOf, type Node } from "../../formula/syntax.js";
import { atom, type Tex } from "../../formula/tex.js";
import { declarations } from "../../solver/catalogue.js";
import type { Question } from "../question.js";

/** `metal.k` is plain k, unless another value would be printed the same. */
export function symbolOf(question: Question, path: string): string {
  const chosen = question.symbols.get(path);
  if (chosen !== undefined) return chosen;
  const [name = "", field] = path.split(".");
  if (field === undefined) return symbolTex(name);
  const isShared = [...question.scope].some(
    ([other, type]) => other !== name && type.kind === "record" && type.fields.has(field),
  );
  return symbolTex(isShared || question.scope.has(field) ? `${field}_${name}` : field);
}

/** A call to a relation, or one of its results. */
export function isRelationResult(node: Node): boolean {
  if (node.kind === "field" || node.kind === "item") return isRelationResult(node.of);
  return node.kind === "call" && declarations.has(node.name);
}

/** What stands for a node in a formula in symbols, where it is a single symbol. */
export function symbolFor(question: Question, node: Node): Tex | undefined {
  const tex = symbolText(question, node);
  return tex === undefined ? undefined : atom(tex);
}

function symbolText(question: Question, node: Node): string | undefined {
  const path = pathOf(node);
  if (path !== undefined) return symbolOf(question, path);
  if (node.kind === "root") return symbolOf(question, node.unknown);
  if (node.kind === "field") return symbolTex(node.name);
  if (node.kind === "item") {
    const list = symbolText(question, node.of) ?? "x";
    return `${list.includes("_") ? `{${list}}` : list}_{${node.position}}`;
  }
  const relation = node.kind === "call" ? declarations.get(node.name) : undefined;
  if (!relation) return undefined;
  // The left-hand side of the relation's equation, where that is a symbol.
  const [left = ""] = relation.tex.split("=", 1);
  const isSymbol =
    left.length < 32 &&
    !/\\(frac|left|begin|tan|cot)|[+/]| - /.test(left) &&
    relation.tex.includes("=");
  return isSymbol ? left.trim() : `\\mathrm{${relation.name.replaceAll("_", "\\ ")}}`;
}
