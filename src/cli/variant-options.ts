import type { Command } from "commander";
import { findQuestion } from "../course/questions/question-files.js";
import { drawVariant } from "../question/draw/draw.js";
import type { Question } from "../question/question.js";
import { loadQuestion } from "../question/read/load.js";
import type { Variant } from "../question/variant.js";
import { pairs, type Pairs } from "./arguments.js";

export interface VariantFlags {
  readonly seed: string;
  readonly set?: Pairs;
  readonly json?: boolean;
}

/** What `show` and `mark` share, so that the same flags give both the same variant. */
export function variantOptions(command: Command): Command {
  return command
    .argument("<question>", "an id in the bank, or a YAML file")
    .option("--seed <text>", "picks the variant", "1")
    .option("--set <name=value>", 'fixes a given, as D="80 mm"; may be repeated', pairs)
    .option("--json", "prints JSON");
}

export function openQuestion(reference: string): Question {
  return loadQuestion(findQuestion(reference));
}

const warned = new Set<string>();

export function drawAsAsked(question: Question, { seed, set }: VariantFlags): Variant {
  const onWarning = (message: string): void => {
    if (!warned.has(message)) console.error(message);
    warned.add(message);
  };
  return drawVariant(question, seed, { set, onWarning });
}
