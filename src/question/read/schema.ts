import * as z from "zod";

// The shape of a question's file. What the values mean is checked as each is read.

const formula = z.union([z.string(), z.number()]).transform(String);
const text = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const unit = formula;
const quantity = z.union([z.number(), z.string()]);

export const rangeSchema = z.strictObject({
  from: z.number(),
  to: z.number(),
  step: z.number().positive(),
  unit: unit.optional(),
});

export const oneOfSchema = z.strictObject({
  one_of: z.array(z.union([quantity, z.record(z.string(), quantity)])).min(1),
  unit: unit.optional(),
  units: z.record(z.string(), unit).optional(),
});

export const fixedSchema = quantity;

const step = z.union([
  formula.transform((is) => ({ is, short: true as const })),
  z.strictObject({
    is: formula,
    say: text.optional(),
    unit: unit.optional(),
    figures: z.int().min(1).max(12).optional(),
  }),
]);

const method = { if: z.record(z.string(), formula).optional(), answer: formula.optional() };

const variable = z.strictObject({
  from: formula.optional(),
  to: formula.optional(),
  unit: unit.optional(),
  whole: z.boolean().optional(),
  negative: z.boolean().optional(),
});

export const MOST_RUBRIC_ITEMS = 30;

const anyPart = {
  id: text.optional(),
  type: z.string().optional(),
  ask: text,
  points: z.number().min(0).max(1000).default(1),
  attempts: z.int().min(1).optional(),
  say: text.optional(),
  figure: z.unknown().optional(),
};

export const partSchemas = {
  number: z.strictObject({
    ...anyPart,
    answer: formula,
    unit: unit.optional(),
    tolerance: formula.optional(),
    also: z
      .array(z.union([formula.transform((answer) => ({ answer })), z.strictObject(method)]))
      .max(10)
      .default([]),
    mistakes: z
      .array(z.strictObject({ ...method, say: text, credit: z.number().min(0).max(1).default(0) }))
      .max(20)
      .default([]),
    may_equal_given: z.boolean().default(false),
  }),
  choice: z.strictObject({
    ...anyPart,
    options: z
      .array(
        z.union([text, z.strictObject({ text, right: text.optional(), say: text.optional() })]),
      )
      .min(2)
      .max(26),
  }),
  expression: z.strictObject({
    ...anyPart,
    answer: formula,
    symbols: z.array(z.string()).max(20).default([]),
    variables: z.record(z.string(), z.union([formula, variable])).default({}),
  }),
  written: z.strictObject({
    ...anyPart,
    points: anyPart.points.unwrap().optional(),
    answer: text.optional(),
    rubric: z
      .array(z.strictObject({ text, points: anyPart.points.unwrap() }))
      .min(1)
      .max(MOST_RUBRIC_ITEMS)
      .optional(),
  }),
};

export const questionSchema = z.strictObject({
  title: text,
  topics: z.array(text).default([]),
  difficulty: z.int().min(1).max(3).optional(),
  given: z.record(z.string(), z.unknown()).nullish(),
  steps: z.record(z.string(), step).nullish(),
  require: z.array(formula).max(100).nullish(),
  waive: z.array(z.string()).default([]),
  look_up: z.array(z.string()).default([]),
  symbols: z.record(z.string(), z.string()).default({}),
  text: text.default(""),
  figure: z.unknown().optional(),
  solution_figure: z.unknown().optional(),
  parts: z
    .array(
      z.looseObject({ type: z.enum(["number", "choice", "expression", "written"]).optional() }),
    )
    .min(1)
    .max(100),
});
