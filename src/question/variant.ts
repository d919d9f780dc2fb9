import type { Value } from "../solver/declaration.js";

/** The values that one student was given, in the units printed. A row's cell is `metal.k`. */
export type GivenValues = Readonly<Record<string, number | string>>;

/** An answer and its inclusive bounds, in the part's unit. */
export interface Band {
  readonly answer: number;
  readonly low: number;
  readonly high: number;
}

export interface NumberKey extends Band {
  readonly type: "number";
  /** What other legitimate methods give. */
  readonly also?: readonly Band[];
}

export type Key =
  | NumberKey
  | { readonly type: "choice"; /** The right option's letter. */ readonly answer: string }
  | { readonly type: "expression"; readonly answer: string }
  | { readonly type: "written" };

/** One drawing of a question. It is plain JSON, and is stored as it is. */
export interface Variant {
  readonly given: GivenValues;
  /** By part id. */
  readonly keys: Readonly<Record<string, Key>>;
  /** Each step's value in SI, as it was when a course issued the variant. */
  readonly steps?: Readonly<Record<string, Value>>;
}
