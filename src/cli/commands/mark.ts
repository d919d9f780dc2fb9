import { Option, type Command } from "commander";
import { InputError } from "../../errors/input-error.js";
import { markAnswers } from "../../marking/mark.js";
import type { Mark } from "../../marking/marks.js";
import type { DecimalMark } from "../../quantity/print-number.js";
import { pairs, type Pairs } from "../arguments.js";
import { example } from "../example.js";
import {
  drawAsAsked,
  openQuestion,
  variantOptions,
  type VariantFlags,
} from "../variant-options.js";

interface Flags extends VariantFlags {
  readonly answer?: Pairs;
  readonly decimalMark?: DecimalMark;
  readonly requireUnit?: boolean;
}

export function define(command: Command): void {
  variantOptions(command)
    .description("mark answers to a variant of a question")
    .option("--answer <part=text>", 'what was typed, as a="1.2 kW"; may be repeated', pairs)
    .addOption(new Option("--decimal-mark <mark>", "settles how 1,234 is read").choices([".", ","]))
    .option("--require-unit", "a bare number is unreadable")
    .action((reference: string, flags: Flags) => {
      const question = openQuestion(reference);
      const { answer: typed = {}, decimalMark, requireUnit } = flags;
      const ids = question.parts.map(({ id }) => id);
      const stray = Object.keys(typed).find((id) => !ids.includes(id));
      if (stray !== undefined) {
        const { file } = question.source;
        throw new InputError(`there is no part \`${stray}\``, `The parts are ${ids.join(", ")}.`, {
          file,
        });
      }
      const marks = markAnswers(question, drawAsAsked(question, flags), typed, {
        decimalMark,
        requireUnit,
      });
      const lines = [...marks.parts.map(markLine), `Score: ${marks.score} of ${marks.max}`];
      console.log(flags.json ? JSON.stringify(marks) : lines.join("\n"));
    });
  example(
    command,
    'gradeflux mark conduction/brick-wall --seed 7 --answer a="1.2 kW" --answer b=54',
  );
}

function markLine({ id, verdict, points, readAs, feedback }: Mark): string {
  const reading = readAs && `Read as ${readAs}. `;
  return `(${id}) ${verdict.padEnd(10)} ${String(points).padStart(4)}  ${reading}${feedback}`;
}
