import { expect, it } from "vitest";
import { bankIds } from "../../src/course/questions/question-files.js";
import { deal } from "../../src/exchange/lms/deal.js";
import { writeMoodle } from "../../src/exchange/moodle/export/write-quiz.js";
import { readMoodle } from "../../src/exchange/moodle/import/read-quiz.js";
import { writeQuestion } from "../../src/exchange/moodle/import/write-question.js";
import { mistakeBands } from "../../src/question/draw/mistakes.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { sweep } from "../sweep.js";
import { quizOf, rowsOf } from "./sample.js";

const VARIANTS = 2;

it.each(sweep(bankIds(), 12))("%s has the same keys after an export and an import", (id) => {
  const slots = deal(quizOf(id), { variants: VARIANTS, seed: "test" }, () => {});
  const { question, variants } = slots[0]!.from[0]!;
  const { read, leftOut } = readMoodle(
    writeMoodle("Homework", slots, () => {}),
    "bank.xml",
  );
  expect(leftOut).toEqual([]);

  const returned = read.flatMap((imported) => {
    const { text, pictures, notices } = writeQuestion(imported);
    expect(notices.join()).not.toMatch(/left out|no place/);
    const images = pictures.map(({ name, bytes }) => [name, Buffer.from(bytes).toString("base64")]);
    const loaded = loadQuestion({ id, file: id, text, images: Object.fromEntries(images) });
    const rows = rowsOf(loaded);
    return imported.names.map((name, row) => ({ name, loaded, variant: rows[row]! }));
  });
  expect(returned).toHaveLength(VARIANTS);

  variants.forEach(({ variant }, index) => {
    const back = returned.find(({ name }) => name.endsWith(`variant ${index + 1}`))!;
    for (const part of question.parts) {
      const [key, again] = [variant.keys[part.id]!, back.variant.keys[part.id]];
      if (key.type === "choice") expect(again).toEqual(key);
      if (key.type !== "number" || part.type !== "number") continue;
      const twin = back.loaded.parts.find((one) => one.id === part.id);
      if (again?.type !== "number" || twin?.type !== "number")
        throw new Error(`no part ${part.id}`);

      expect(twin.unit.dimension).toEqual(part.unit.dimension);
      // A tiny quantity comes back in a smaller unit.
      const scale = twin.unit.factor / part.unit.factor;
      const slack = 1e-8 * (key.high - key.low);
      for (const end of ["answer", "low", "high"] as const) {
        expect(Math.abs(again[end] * scale - key[end])).toBeLessThanOrEqual(slack);
      }
      // A method that gives the key itself adds no answer to the file.
      const others = key.also?.filter(({ answer }) => Math.abs(answer - key.answer) > slack) ?? [];
      expect(again.also ?? []).toHaveLength(others.length);
      const mistakes = mistakeBands(back.loaded, back.variant, part.id);
      mistakeBands(question, variant, part.id).forEach(({ band }, place) =>
        expect(mistakes[place]!.band.answer * scale - band.answer).toSatisfy(
          (gap: number) => Math.abs(gap) <= 1e-9 * Math.abs(band.answer),
        ),
      );
    }
  });
});
