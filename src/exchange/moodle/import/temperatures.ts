import { unitIfAny } from "../../../quantity/unit.js";
import { plainText } from "../../../question/present/plain-text.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";

// Moodle does not tell a temperature from a difference of two. As a rise, 45 °C is 45 K, and as a
// temperature it is 318 K. The words are English, German, French, Spanish, Italian, Portuguese, Dutch.

const CHANGE = words(`
  rises? rose increases? decreases? drops? falls? changes? differences? gain swing lift elevation
  depression superheat subcooling lmtd warmer colder hotter cooler
  \\p{L}*(differenz|unterschied|änderung|erhöhung|anstieg|zunahme|abnahme|abfall|spreizung) erwärmung
  abkühlung différence écart variation élévation hausse baisse augmentation échauffement diferencia
  aumento incremento variación cambio descenso differenza variazione diferença variação
  \\p{L}*(verschil|stijging|daling|verandering)`);
const TEMPERATURE = String.raw`(?<!\p{L})temp[eé]ratu\p{L}*`;
const DELTA = String.raw`(?:[Δ∆]|(?<!\p{L})delta[ _]?)\s?[tθϑ](?!\p{L})\S*`;
const BY_HOW_MUCH = words(`by.how how.many.(degrees|kelvins?) um.wie.?viele? de.combien di.quanto`);

const SOME_CHANGE = new RegExp(`${CHANGE}|${DELTA}|${BY_HOW_MUCH}|${words("by um")} ?[\\d{]`, "u");
/** "A rise of 5 K" is given, and so is not what is asked. */
const GIVEN_CHANGE = new RegExp(
  `(${CHANGE}|${DELTA})( (in|of|de) ${TEMPERATURE})? ?(of|by|is|von|um|de|di|van|=)? ?[-−]?[\\d{]`,
  "gu",
);
const SURE_CHANGE = new RegExp(`${BY_HOW_MUCH}|(${words("by um")}|${DELTA} ?[=:≈]) ?$`, "u");
const NAMED_CHANGE = new RegExp(
  `(${TEMPERATURE}[ -])?(${CHANGE}|${DELTA})( (in|of|de|di)( the| la)? ${TEMPERATURE})?`,
  "gu",
);
const LEVEL = new RegExp(
  `temp[eé]ratu|${words("final to.(what|which) auf.welche\\p{L}* boils? melts? freezes?")}|` +
    `${words("to at auf bei à")} ?$|(?<!\\p{L})[tθϑ](_\\S+)? ?= ?$`,
  "u",
);

/** The unit of a difference on the same scale, where this is one of a temperature. */
export function differenceUnit(unit: string): string | undefined {
  if (unitIfAny(unit)?.temperature !== "absolute") return undefined;
  return unitIfAny(`delta_${unit}`)?.text;
}

/** The unit that the words mean. `before` leads up to the box, and `whole` is all of the question. */
export function unitByWords(
  unit: string,
  { before, whole }: Record<"before" | "whole", Markdown>,
  part: string,
  notify: Notify,
): string {
  const difference = differenceUnit(unit);
  if (!difference) return unit;
  const asked = askingWords(before).replace(GIVEN_CHANGE, "");
  const rest = asked.replace(NAMED_CHANGE, "");
  if (SURE_CHANGE.test(asked) || (rest !== asked && !LEVEL.test(rest))) {
    notify(
      `by its words, part ${part} asks for a difference of temperatures: if it asks for a temperature, write \`${unit}\` for its \`${difference}\``,
    );
    return difference;
  }
  if (SOME_CHANGE.test(lowered(whole)) || !LEVEL.test(asked)) {
    notify(
      `the words leave open whether part ${part} asks for a temperature: for a rise or a difference, write \`${difference}\` for its \`${unit}\``,
    );
  }
  return unit;
}

/** The last sentence, but for those that only say how to answer. */
function askingWords(before: Markdown): string {
  const sentences = lowered(before)
    .split(/(?<=[.?!])\s|\n\n/)
    .map((sentence) => sentence.replace(/[\s\\*]+/g, " ").trim())
    .filter((sentence) => sentence && !/^(answer|give your answer|round|antwort)\b/.test(sentence));
  return sentences.at(-1) ?? "";
}

/** A capital delta stays, as a small one means something else. */
function lowered(markdown: Markdown): string {
  return plainText(markdown).replace(/[^Δ]+/g, (letters) => letters.toLowerCase());
}

function words(patterns: string): string {
  return `(?<!\\p{L})(?:${patterns.trim().split(/\s+/).join("|")})(?!\\p{L})`;
}
