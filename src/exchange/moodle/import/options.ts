import { roundToFigures } from "../../../quantity/print-number.js";
import type { Markdown } from "../../../question/template.js";
import type { FieldReader } from "./field.js";
import { shareOf } from "./frame.js";
import { LeftOutError, onePart, paragraphs, partLetter, type PartMaker } from "./imported.js";
import { sameOptions, twinsAmong } from "./twins.js";

export interface WeightedOption {
  /** Markdown that still shows where its pictures stand. */
  readonly marked: string;
  readonly credit: number;
  readonly say: Markdown;
}

export interface OptionList {
  readonly options: readonly WeightedOption[];
  /** Moodle has a box to tick for each option. */
  readonly takesSeveral?: boolean;
  readonly isShuffled?: boolean;
}

const MOST_OPTIONS = 26;

/** A choice where one option is right, and else the nearest that there is. */
export function optionParts(list: OptionList, reader: FieldReader): PartMaker {
  // Moodle drops the options that were left empty in its form.
  const options = list.options.filter(({ marked }) => marked.trim());
  const right = options.filter(({ credit }) => (list.takesSeveral ? credit > 0 : credit === 1));
  if (right.length === 0) throw new LeftOutError("no option earns 100%");
  if (options.length < 2 || options.length > MOST_OPTIONS) return asWritten(options, right, reader);

  const shown = options.map(({ marked }) => {
    const { text, pictures } = reader.takePictures(marked);
    return [text, ...pictures.map(({ name }) => name)].join(" ");
  });
  for (const twins of twinsAmong(shown))
    reader.notify(`${sameOptions(twins)}: reword or delete one`);
  if (list.isShuffled) {
    reader.notify(
      "Moodle shuffled the options, and here they keep the file's order: rearrange them",
    );
  }
  if (options.some(({ credit }) => credit < 0)) reader.notify("a negative grade becomes 0");
  const partly = options.filter((option) => option.credit > 0 && !right.includes(option));
  if (partly.length > 0) {
    const shares = partly.map(({ credit }) => `${roundToFigures(credit * 100, 3)}%`).join(", ");
    reader.notify(`the partial credit for an option (${shares}) is left out, so it earns 0`);
  }
  if (right.length > 1) return asYesOrNo(options, right, reader);
  if (list.takesSeveral) reader.notify("students could tick several options, and now choose one");
  return asChoice(options, right, reader);
}

function asChoice(
  listed: readonly WeightedOption[],
  right: readonly WeightedOption[],
  reader: FieldReader,
): PartMaker {
  const read = listed.map((option, index) => {
    const letter = partLetter(index).toUpperCase();
    const { text, pictures } = reader.takePictures(option.marked, letter);
    const named = pictures.length === 1 ? `${text} (picture ${letter})` : text;
    const shown = text ? named : `Picture ${letter}`;
    return { pictures, option: { text: shown, say: option.say, right: right.includes(option) } };
  });
  const options = read.map(({ option }) => option);
  const pictures = read.flatMap((one) => one.pictures);
  return {
    count: 1,
    make: (asked) => [
      { ...asked, type: "choice", options, pictures: [...asked.pictures, ...pictures] },
    ],
  };
}

/** A choice has one right option, so each of several is asked about in turn. */
function asYesOrNo(
  options: readonly WeightedOption[],
  right: readonly WeightedOption[],
  reader: FieldReader,
): PartMaker {
  reader.notify("several options are right, so each became a yes-or-no part with an equal share");
  return {
    count: options.length,
    make: (asked) =>
      options.map((option, index) => {
        const { text, pictures } = reader.takePictures(option.marked);
        const lead = index === 0 ? asked : { ask: "", pictures: [] };
        const isRight = right.includes(option);
        const question = `Is this one of the right answers?${text.includes("\n") ? "\n\n" : " "}${text}`;
        return {
          type: "choice",
          ask: paragraphs(lead.ask, question.trim()),
          points: shareOf(asked.points, options.length, index),
          pictures: [...lead.pictures, ...pictures],
          options: [
            { text: "Yes", right: isRight, say: option.say },
            { text: "No", right: !isRight, say: "" },
          ],
        };
      }),
  };
}

function asWritten(
  options: readonly WeightedOption[],
  right: readonly WeightedOption[],
  reader: FieldReader,
): PartMaker {
  reader.notify(
    `a choice has 2 to ${MOST_OPTIONS} options, so one with ${options.length} became a written part, without its options and their feedback`,
  );
  const answers = right.map(({ marked }) => reader.takePictures(marked));
  if (answers.some(({ pictures }) => pictures.length > 0)) {
    throw new LeftOutError(`it has ${options.length} options, and the right one is a picture`);
  }
  return onePart({ type: "written", answer: answers.map(({ text }) => text).join(", or ") });
}
