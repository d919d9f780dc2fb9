import type { Bindings, Overlay } from "../../formula/bindings.js";
import type { Scope } from "../../formula/check.js";
import type { Type } from "../../formula/types.js";
import type { Value } from "../../solver/declaration.js";

// A path is a name, such as `D`, or one value of a row or of a relation's results: `metal.k`.

type Row = Readonly<Record<string, Value | undefined>>;

export function typeAt(scope: Scope, path: string): Type | undefined {
  const [name = "", field, deeper] = path.split(".");
  const type = scope.get(name);
  if (field === undefined) return type;
  return type?.kind === "record" && deeper === undefined ? type.fields.get(field) : undefined;
}

export function valueAt(bindings: Bindings, path: string): Value | undefined {
  const dot = path.indexOf(".");
  if (dot < 0) return bindings.get(path);
  return (bindings.get(path.slice(0, dot)) as Row | undefined)?.[path.slice(dot + 1)];
}

export function setValueAt(
  bindings: Map<string, Value> | Overlay,
  path: string,
  value: Value,
): void {
  const dot = path.indexOf(".");
  const name = dot < 0 ? path : path.slice(0, dot);
  const row = bindings.get(name) as Row | undefined;
  bindings.set(name, dot < 0 ? value : { ...row, [path.slice(dot + 1)]: value });
}

/** The path and type of each single value under a name. */
export function leavesOf(name: string, type: Type): [string, Type][] {
  if (type.kind !== "record") return [[name, type]];
  return [...type.fields].map(([field, of]) => [`${name}.${field}`, of]);
}
