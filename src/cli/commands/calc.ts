import type { Command } from "commander";
import { InputError } from "../../errors/input-error.js";
import { calculate } from "../../question/draw/calculate.js";
import { plainTex, plainText } from "../../question/present/plain-text.js";
import { topics } from "../../solver/catalogue.js";
import type { Declaration, Fields, Shape } from "../../solver/declaration.js";
import { example } from "../example.js";

export function define(command: Command): void {
  command
    .description("evaluate a formula with units, or list the solver's relations")
    .argument("[formula]", "as in a question's steps; with --list, words to look for")
    .option("--unit <unit>", "the unit of the result; SI by default")
    .option("--list", "lists the relations, with their inputs")
    // A formula may start with a minus sign.
    .allowUnknownOption()
    .action((formula: string | undefined, { unit, list }: { unit?: string; list?: boolean }) => {
      if (list) return console.log(listRelations(formula ?? ""));
      if (formula === undefined)
        throw new InputError("there is no formula", 'Try: gradeflux calc "2 * 9.81 [m/s^2]"');
      console.log(calculate(formula, unit, (warning) => console.error(`warning: ${warning}`)));
    });
  example(
    command,
    'gradeflux calc "air(60 [degC]).k * dittus_boelter(Re = 2e4, Pr = 0.7, heating = true) / 25 [mm]"',
    'gradeflux calc "100 [degC] - 20 [degC]" --unit delta_degF',
    "gradeflux calc --list fin",
  );
}

function listRelations(search: string): string {
  const words = search.toLowerCase().split(/\s+/);
  const sections = [...topics].flatMap(([topic, relations]) => {
    const found = relations.filter(({ name, title }) =>
      words.every((word) => `${topic} ${name} ${title}`.toLowerCase().includes(word)),
    );
    return found.length > 0
      ? [topic, ...found.map((relation) => entry(relation, search !== ""))].join("\n")
      : [];
  });
  if (sections.length > 0) return sections.join("\n\n");
  throw new InputError(`no relation matches "${search}"`, "Try another word, or --list alone.");
}

function entry(
  { name, title, inputs, result, tex, valid, about }: Declaration,
  inFull: boolean,
): string {
  const ranges = Object.entries(valid).map(
    ([input, [low, high]]) => `${input} from ${low} to ${high}`,
  );
  const details = [
    plainTex(tex),
    plainText(about ?? ""),
    ranges.length > 0 ? `Valid for ${ranges.join(", ")}` : "",
  ];
  const lines = [
    `${name}(${fieldsText(inputs)}) → ${shapeText(result)}`,
    title,
    ...(inFull ? details : []),
  ];
  return `  ${lines.filter(Boolean).join("\n      ")}`;
}

function fieldsText(fields: Fields): string {
  return Object.entries(fields)
    .map(([name, shape]) => `${name}: ${shapeText(shape)}`)
    .join(", ");
}

function shapeText(shape: Shape): string {
  if (typeof shape === "string") return shape === "flag" ? "true or false" : shape;
  if ("list" in shape) return `[${shapeText(shape.list)}, …]`;
  if ("oneOf" in shape) return `"${shape.oneOf.join('" or "')}"`;
  return "optional" in shape
    ? `${shapeText(shape.optional)} (optional)`
    : `{${fieldsText(shape.fields)}}`;
}
