import type { Dice } from "../dice.js";
import { answersTo, isReadable, keyOf, typeOf } from "../model/marks.js";
import { OPTIONS } from "../model/questions.js";
import type { Draw, Typed } from "../model/state.js";

/** What a student might write for these parts: right, wrong, carried, repeated, copied or unreadable. */
export function writeAnswers(draw: Draw, parts: string[], dice: Dice): Typed[] {
  const answers: Typed[] = [];
  for (const part of parts) {
    const earlier = answersTo(draw, part);
    const { text, value } =
      earlier.length > 0 && dice.chance(0.25)
        ? dice.pick(earlier)
        : writeAnswer(draw, part, answers, dice);
    answers.push({ part, text, value });
  }
  return answers;
}

function writeAnswer(draw: Draw, part: string, beside: Typed[], dice: Dice) {
  const type = typeOf(draw, part);
  if (type === "written") {
    const text = dice.pick(["It stands high.", "It stands low.", "I measured it."]);
    return { text, value: text };
  }
  if (dice.chance(0.1)) return { text: "sixty or so", value: undefined };
  if (type === "choice") {
    const value = dice.chance(0.5) ? String(keyOf(draw, part)) : dice.pick(OPTIONS);
    return { text: draw.letters[value], value };
  }

  const seen = draw.seen.at(-1);
  if (seen && dice.chance(0.4)) return { text: `${keyOf(seen, part)}`, value: keyOf(seen, part) };

  const own = [...answersTo(draw, "a"), ...beside].filter(isReadable).slice(-2);
  const key = Number(keyOf(draw, part));
  // No slip explains two wrong values: those of part b are far from any multiple of a's error.
  const wrong = key + dice.pick(part === "a" ? [37, 101] : [-211, 1061]);
  const carried = part === "b" && own.length > 0 && keyOf(draw, part, dice.pick(own).value);
  const value = Number(carried && dice.chance(0.6) ? carried : dice.chance(0.55) ? key : wrong);
  return { text: dice.pick([`${value}`, `${value}`, `${value} W`, `${value / 1000} kW`]), value };
}

export const byPart = (answers: Typed[]) =>
  Object.fromEntries(answers.map(({ part, text }) => [part, text]));
