import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packWording, wordingOf, writeWording } from "../../src/course/papers/wording.js";
import {
  bankIds,
  findQuestion,
  readQuestionFile,
} from "../../src/course/questions/question-files.js";
import { newVersion } from "../../src/course/questions/versions.js";
import { packagePath } from "../../src/package-path.js";
import { drawVariant } from "../../src/question/draw/draw.js";

/** Storing must lose nothing that a page or a paper uses, such as an infinite number or a picture. */
function expectToSurvive(source) {
  const version = newVersion(source);
  const variant = drawVariant(version.question, "stored");
  const written = writeWording(version.question, variant);
  const work = { version, wording: packWording(written, version) };
  expect(wordingOf({ decimalMark: null }, work), source.id).toEqual(written);
  return work.wording;
}

test("the wording of every question in the bank is read back as it was written", () => {
  for (const id of bankIds()) expectToSurvive(findQuestion(id));
});

test("a picture is stored with the question, and not again for each student", () => {
  const source = readQuestionFile(packagePath("test/fixtures/version-0.1/questions/rod.yaml"));
  const picture = readFileSync(packagePath("test/fixtures/version-0.1/questions/pump.svg"), "utf8");
  const noise = Array.from({ length: 20_000 }, (_, n) => Math.sin(n).toString(36).slice(-2)).join(
    "",
  );
  const images = {
    "pump.svg": Buffer.from(picture.replace("</svg>", `<!-- ${noise} --></svg>`)).toString(
      "base64",
    ),
  };
  expect(expectToSurvive({ ...source, images }).length).toBeLessThan(5000);
});
