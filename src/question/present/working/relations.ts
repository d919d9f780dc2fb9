import { namedArguments } from "../../../formula/check-call.js";
import { evaluate } from "../../../formula/evaluate.js";
import { symbolTex } from "../../../formula/symbol.js";
import { childrenOf, pathOf, type Node, type NodeOf } from "../../../formula/syntax.js";
import { atom } from "../../../formula/tex.js";
import { declarations } from "../../../solver/catalogue.js";
import type { Declaration } from "../../../solver/declaration.js";
import type { Markdown } from "../../template.js";
import { symbolOf } from "../notation.js";
import type { WorkedStep } from "../statement.js";
import type { FormulaWriter } from "./writer.js";

type Relation = WorkedStep["relations"][number];

/** The relations that a formula calls and the equations that it solves, the innermost first. */
export function relationsIn(node: Node, writer: FormulaWriter, unknown?: string): Relation[] {
  const shown = writer.taken(node);
  if (shown.kind === "root") return iteration(shown, writer, unknown);
  const inner = childrenOf(shown).flatMap((child) => relationsIn(child, writer));
  const relation = shown.kind === "call" ? declarations.get(shown.name) : undefined;
  if (!relation || shown.kind !== "call") return inner;

  const inputs = namedArguments(shown, relation)
    .filter(([, input]) => !writer.isUnknown(input))
    .flatMap(([name, input]) => describeInput(name, input, relation, writer));
  return [...inner, { title: relation.title, tex: relation.tex, inputs: withLine(inputs) }];
}

function describeInput(
  name: string,
  node: Node,
  relation: Declaration,
  writer: FormulaWriter,
): Markdown[] {
  const value = evaluate(node, writer.run.si);
  const words = name.replaceAll("_", " ");
  if (typeof value === "boolean") return [value ? words : `not ${words}`];
  if (typeof value === "string") return [`${words}: ${value.replaceAll("_", " ")}`];
  // Each record is a formula of its own, so that a long list can break across lines.
  if (node.kind === "list" && node.items.some(({ kind }) => kind === "record")) {
    return node.items.map((item) => `$${writer.substituted(item)}$`);
  }
  return [unbroken(inputSymbol(name, node, relation, writer), writer.substituted(node))];
}

/** The input `q_gen` is q̇ in its equation, and the question may well call it so too. */
function inputSymbol(
  name: string,
  node: Node,
  { tex }: Declaration,
  writer: FormulaWriter,
): string {
  const letters = (symbol: string): string => symbol.replace(/\\mathrm|[{}\s]/g, "");
  const spellings = [name, name.replace(/^delta_/, "Delta_")].map(symbolTex);
  const candidates = [...spellings, ...(pathOf(node) ? [writer.inSymbols(node)] : [])];
  return candidates.find((symbol) => letters(tex).includes(letters(symbol))) ?? symbolTex(name);
}

function iteration(root: NodeOf<"root">, writer: FormulaWriter, symbol?: string): Relation[] {
  const sides = [root.left, root.right];
  const unknown = atom(symbol ?? symbolOf(writer.run.question, root.unknown));
  const tex = sides
    .map((side) => writer.inSymbols(side, new Map([[root.unknown, unknown]])))
    .join(" = ");

  const known = new Map(sides.flatMap(namesIn).map((name) => [pathOf(name), name]));
  known.delete(root.unknown);
  const inputs = [...known.values()]
    .filter((name) => !writer.isPureConstant(name))
    .map((name) => unbroken(writer.inSymbols(name), writer.substituted(name)));
  const used = sides.flatMap((side) => relationsIn(side, writer));
  return [
    ...used.map((relation) => ({ ...relation, inputs: undefined })),
    { title: "Solved by iteration", tex, inputs: withLine(inputs) },
  ];
}

function namesIn(node: Node): Node[] {
  return pathOf(node) === undefined ? childrenOf(node).flatMap(namesIn) : [node];
}

function withLine(inputs: readonly Markdown[]): Markdown | undefined {
  return inputs.length > 0 ? `with ${inputs.join(", ")}` : undefined;
}

/** Inside braces, a line does not break at the equals sign. */
function unbroken(symbol: string, value: string): Markdown {
  return `\${${symbol} = ${value}}$`;
}
