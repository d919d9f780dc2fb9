import * as z from "zod";
import { unitText } from "../../quantity/print-unit.js";
import { fromSI, toSI, type Unit } from "../../quantity/unit.js";
import type { YamlPath } from "../read/yaml-path.js";
import { Blank, formula, label, readBlanks } from "./blank.js";
import type { Axis, Curve, Plot, Sketches } from "./figure.js";
import type { FigureReader, LabelTemplate } from "./reader.js";

const SAMPLES = 60;

const yAxis = z.strictObject({
  label: z.string(),
  unit: z.union([z.string(), z.literal(1)]).default(""),
  from: formula.optional(),
  to: formula.optional(),
  log: z.boolean().default(false),
});
const xAxis = yAxis.extend({ name: z.string().default("x") });
const axes = z.looseObject({ x: xAxis, y: yAxis });

interface Frame {
  readonly variable: string;
  readonly units: { readonly x: Unit; readonly y: Unit };
  readonly x: LabelTemplate<Axis>;
  readonly y: LabelTemplate<Axis>;
}

export function readPlot(
  value: unknown,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<Plot> {
  const frame = readFrame(value, path, reader);
  const { x, y } = frame.units;
  const schema = z.strictObject({
    kind: z.literal("plot"),
    ...frameFields(frame),
    numbers: z.boolean().default(true),
    curves: curves(frame),
    points: z
      .array(z.strictObject({ x: position(x), y: position(y), label }))
      .max(12)
      .default([]),
  });
  const plot = readBlanks(reader.parse(schema, value, path), path, reader);
  return (values) => ({ ...plot(values), decimalMark: values.decimalMark });
}

export function readSketches(
  value: unknown,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<Sketches> {
  const frame = readFrame(value, path, reader);
  const schema = z.strictObject({
    kind: z.literal("sketches"),
    ...frameFields(frame),
    sketches: z
      .array(z.strictObject({ label, curves: curves(frame) }))
      .min(2)
      .max(5),
  });
  const template = readBlanks(reader.parse(schema, value, path), path, reader);
  return (values) => {
    const figure = template(values);
    const sketches = figure.sketches.map((sketch, index) => ({
      ...sketch,
      label: sketch.label ?? "ABCDE".charAt(index),
    }));
    return { ...figure, sketches };
  };
}

function readFrame(value: unknown, path: YamlPath, reader: FigureReader): Frame {
  const written = reader.parse(axes, value, path);
  const readAxis = (key: "x" | "y"): [Unit, LabelTemplate<Axis>] => {
    const axis = written[key];
    const unit = reader.unit(String(axis.unit), [...path, key, "unit"]);
    if (axis.log && typeof axis.from === "number" && axis.from <= 0) {
      reader.fail([...path, key, "from"], "a logarithmic axis cannot reach 0", "Start it above 0.");
    }
    const ends = z.object({ from: position(unit).optional(), to: position(unit).optional() });
    const blanks = {
      ...ends.parse(axis),
      label: new Blank((_, place) => reader.text(axis.label, place)),
      unit: unitText(unit),
      log: axis.log,
    };
    return [unit, readBlanks(blanks, [...path, key], reader)];
  };
  const [[xUnit, x], [yUnit, y]] = [readAxis("x"), readAxis("y")];
  return { variable: written.x.name, units: { x: xUnit, y: yUnit }, x, y };
}

type Field<T> = z.ZodType<Blank<T>>;
type Line = { x?: Blank<number>; y?: Blank<number>; label?: Blank<string> };

function frameFields(frame: Frame): { x: Field<Axis>; y: Field<Axis>; lines: z.ZodType<Line[]> } {
  const line = z
    .strictObject({
      x: position(frame.units.x).optional(),
      y: position(frame.units.y).optional(),
      label,
    })
    .refine(({ x, y }) => !x !== !y, { error: "a line has either x or y" });
  return {
    x: z.unknown().transform(() => new Blank(() => frame.x)),
    y: z.unknown().transform(() => new Blank(() => frame.y)),
    lines: z.array(line).max(6).default([]),
  };
}

/** A place along an axis, in its unit. A bare number is already in that unit. */
function position(unit: Unit): Field<number> {
  return formula.transform(
    (written) =>
      new Blank((reader, path) => {
        if (typeof written === "number") return () => written;
        const value = reader.formula(written, path, { like: unit });
        return (values) => fromSI(value(values), unit);
      }),
  );
}

function curves(frame: Frame): z.ZodType<Blank<Curve>[]> {
  const { x, y } = frame.units;
  const pairs = z
    .array(z.tuple([position(x), position(y)]))
    .min(1)
    .max(200)
    .optional();
  const curve = z
    .strictObject({
      is: formula.optional(),
      points: pairs,
      steps: pairs,
      from: position(x).optional(),
      to: position(x).optional(),
      label,
      dashed: z.boolean().default(false),
    })
    .refine(({ is, points, steps }) => [is, points, steps].filter(isPresent).length === 1, {
      error: "a curve has exactly one of is, points and steps",
    })
    .transform(
      ({ is, ...rest }) =>
        new Blank<Curve>((reader, path) => {
          const fields = readBlanks(rest, path, reader);
          const height = is === undefined ? undefined : readHeight(is, frame, path, reader);
          return (values) => {
            const axis = frame.x(values);
            const { points, steps, from, to, label, dashed } = fields(values);
            const start = from ?? axis.from ?? (axis.log ? 0.1 : 0);
            const end = to ?? axis.to ?? Math.max(start + 1, 1.5 * (steps?.at(-1)?.[0] ?? 0));
            const traced = height
              ? sample(height(values), start, end, axis.log)
              : (points ?? staircase(steps ?? [], end));
            return { points: traced, label, dashed };
          };
        }),
    );
  return z.array(curve).min(1).max(8);
}

function isPresent(field: unknown): boolean {
  return field !== undefined;
}

function readHeight(
  is: string | number,
  { variable, units }: Frame,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<(x: number) => number> {
  if (typeof is === "number") return () => () => is;
  const options = { like: units.y, variables: { [variable]: units.x } };
  const height = reader.formula(is, [...path, "is"], options);
  return (values) => (x) => fromSI(height(values, { [variable]: toSI(x, units.x) }), units.y);
}

function sample(y: (x: number) => number, from: number, to: number, log: boolean): Curve["points"] {
  return Array.from({ length: SAMPLES + 1 }, (_, index) => {
    // Closer together at the ends, where profiles are steepest.
    const share = (index / SAMPLES + (1 - Math.cos((Math.PI * index) / SAMPLES)) / 2) / 2;
    const x = log ? from * (to / from) ** share : from * (1 - share) + to * share;
    return [x, y(x)] as const;
  }).filter((point) => point.every(Number.isFinite));
}

/** Each level holds from its own x to the next one's. */
function staircase(steps: Curve["points"], end: number): Curve["points"] {
  return steps.flatMap(([x, y], index) => [[x, y] as const, [steps[index + 1]?.[0] ?? end, y]]);
}
