import type * as z from "zod";
import type { DecimalMark } from "../../quantity/print-number.js";
import type { Markdown } from "../template.js";
import type { Filled } from "./blank.js";
import type { diagrams } from "./diagrams.js";
import type { material, surroundings } from "./fields.js";

export type Diagram<Kind extends keyof typeof diagrams = keyof typeof diagrams> = Filled<
  z.output<(typeof diagrams)[Kind]>
>;
export type Surroundings = Filled<z.output<typeof surroundings>>;
export type Material = z.output<typeof material>;

export interface Axis {
  readonly label: Markdown;
  /** As printed. Every number along the axis is in this unit. */
  readonly unit: string;
  readonly from?: number;
  readonly to?: number;
  readonly log: boolean;
}

export interface Curve {
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly label?: Markdown;
  readonly dashed: boolean;
}

export interface Plot {
  readonly kind: "plot";
  readonly x: Axis;
  readonly y: Axis;
  readonly numbers: boolean;
  readonly decimalMark?: DecimalMark;
  readonly curves: readonly Curve[];
  readonly points: readonly { x: number; y: number; label?: Markdown }[];
  readonly lines: readonly { x?: number; y?: number; label?: Markdown }[];
}

/** Small plots without numbers, side by side on one scale. */
export interface Sketches {
  readonly kind: "sketches";
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: Plot["lines"];
  readonly sketches: readonly { label: Markdown; curves: readonly Curve[] }[];
}

export interface Image {
  readonly kind: "image";
  readonly format: "png" | "jpeg" | "svg";
  readonly bytes: Uint8Array;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

/** Several images in rows, such as the options of a choice. */
export interface Gallery {
  readonly kind: "gallery";
  readonly images: readonly (Image & { readonly label?: Markdown })[];
}

export type FigureContent = Diagram | Plot | Sketches | Image | Gallery;

/** One variant's figure as plain data: numbers, and labels with their values filled in. */
export type Figure = FigureContent & { readonly alt: Markdown };

const UNPRINTED = new Set(
  "kind shape material profile origin angle_from format bytes unit decimalMark".split(" "),
);

/** All the text in a figure, or in a piece of one: its labels, and its `alt` where it has one. */
export function figureTexts(figure: object): Markdown[] {
  return Object.entries(figure).flatMap(([key, field]: [string, unknown]) => {
    if (UNPRINTED.has(key) || !field) return [];
    if (typeof field === "string") return [field];
    return typeof field === "object" ? figureTexts(field) : [];
  });
}
