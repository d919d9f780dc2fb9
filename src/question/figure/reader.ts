import type * as z from "zod";
import type { Unit } from "../../quantity/unit.js";
import type { YamlPath } from "../read/yaml-path.js";
import type { Markdown, Values } from "../template.js";

/** Something in a figure that is known once a variant's values are. */
export type LabelTemplate<T> = (values: Values) => T;

/** What the question's loader lends to a figure. Every call reports errors at the right line. */
export interface FigureReader {
  parse<T>(schema: z.ZodType<T>, value: unknown, path: YamlPath): T;
  fail(path: YamlPath, problem: string, remedy: string): never;
  unit(text: string, path: YamlPath): Unit;
  /**
   * A formula over the givens and steps, in SI. It must have the dimension of `like`, and may
   * also use `variables`, such as a plot's x.
   */
  formula(
    text: string | number,
    path: YamlPath,
    options?: { like?: Unit; variables?: Record<string, Unit> },
  ): (values: Values, variables?: Record<string, number>) => number;
  text(text: string, path: YamlPath): LabelTemplate<Markdown>;
  /** The bytes of a file beside the question, or of a `data:` URL. */
  image(name: string, path: YamlPath): Uint8Array;
}
