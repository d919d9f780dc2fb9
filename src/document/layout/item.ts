import type { Picture } from "../figure/drawing.js";
import type { Ink } from "../math/typeset-math.js";
import type { TextRun } from "../text/run.js";

/** A node of the structure that a screen reader follows: "H2", "P", "Formula". */
export interface Tag {
  readonly type: string;
  readonly parent?: Tag;
  readonly alt?: string;
}

/** Shared by the pieces of a formula that is broken over lines. */
export interface FormulaItem {
  readonly speech: string;
}

/**
 * Something on a page, in points from the top left. Without a tag of its own or of a group
 * around it, it is decoration.
 */
export type Item = { readonly x: number; readonly y: number; readonly tag?: Tag } & (
  | { readonly kind: "text"; readonly runs: readonly TextRun[]; readonly size: number }
  | {
      readonly kind: "math";
      readonly ink: readonly Ink[];
      readonly size: number;
      readonly formula?: FormulaItem;
    }
  /** PDF operators. */
  | { readonly kind: "graphic"; readonly operators: string }
  | { readonly kind: "picture"; readonly picture: Picture }
  | {
      readonly kind: "group";
      readonly items: readonly Item[];
      readonly scale?: number;
      /** Turned a quarter to the left. */
      readonly upright?: boolean;
    }
);

export function group(items: readonly Item[], x: number, y: number, scale?: number): Item {
  return { kind: "group", items, x, y, scale };
}

/** A horizontal line. Its grey runs from 0, black, to 1. */
export function rule(x: number, y: number, width: number, thickness = 0.4, grey = 0): Item {
  return {
    kind: "graphic",
    x,
    y,
    operators: `${grey} G ${thickness} w 0 0 m ${short(width)} 0 l S`,
  };
}

export function box(x: number, y: number, width: number, height: number, thickness = 0.6): Item {
  const operators = `${thickness} w 0 0 ${short(width)} ${short(height)} re S`;
  return { kind: "graphic", x, y, operators };
}

export function short(points: number): number {
  return Math.round(points * 100) / 100;
}
