import { expect } from "vitest";
import { expectText } from "../browser.js";
import { question, solveCoolBox, submit, type } from "./answers.js";
import { file, type Person, type Term } from "./person.js";

const BOTH_RIGHT = /Correct 2 of 2 points.*Correct 2 of 2 points/;

/** A picture of some lines on ruled paper. */
async function photoOf({ page }: Person, lines: string[]) {
  const address = await page.evaluate((lines) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 620, height: 170 });
    const pen = canvas.getContext("2d")!;
    pen.fillStyle = "#fbf8ee";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.font = "italic 22px serif";
    pen.fillStyle = "#24408e";
    for (const [index, line] of lines.entries()) {
      pen.fillText(line, 24, 44 + 44 * index);
      pen.fillRect(0, 52 + 44 * index, canvas.width, 0.3);
    }
    return canvas.toDataURL();
  }, lines);
  return file("working.png", Buffer.from(address.split(",")[1], "base64"), "image/png");
}

export async function doHomework({ zoe, sam, amara, skipTo }: Term) {
  skipTo("2027-02-04T18:00");
  await sam.fromHome();
  await sam.see("Due Fri 5 Feb 2027, 23:59", "student-list");
  await sam.follow("Homework 1");
  await type(sam, 1, "1200 kg");
  await submit(sam, 1, /Could not be read/);
  // A known slip earns half, and 15 °C follows from it.
  await type(sam, 1, "1200", "15");
  await submit(sam, 1, /Not right 3 of 6 points.*Right, given earlier answers 3 of 3 points/);
  await type(sam, 2, ...(await solveCoolBox(sam, 2)), "Longer: a film of air is in the way.");
  await submit(sam, 2, BOTH_RIGHT);

  // Amara misses Homework 1, and does one part of Homework 2.
  await amara.fromHome("Homework 2");
  await type(amara, 1, "2400");
  await submit(amara, 1, /Correct 2 of 2 points/);

  // The class's deadline has passed, but not that of Zoë's section.
  skipTo("2027-02-06T18:00");
  await zoe.fromHome("Homework 1");
  await type(zoe, 1, "2.4 kW", "283.15 K");
  await submit(zoe, 1, /Correct 6 of 6 points.*Correct 3 of 3 points/);
  await type(zoe, 2, ...(await solveCoolBox(zoe, 2)));
  await submit(zoe, 2, BOTH_RIGHT);
  const chooser = zoe.page.getByLabel("Add your working");
  await chooser.setInputFiles(file("notes.jpg", "Not a photo at all", "image/jpeg"));
  await zoe.see("not a photo or a PDF");
  const working = [
    "R = L / (k A) + 1 / (h A)",
    "The air adds a resistance, so q is smaller.",
    "The ice lasts longer.",
  ];
  await chooser.setInputFiles(await photoOf(zoe, working));
  await zoe.link("working.png").waitFor();
  await zoe.see("13 of 15 points so far", "homework");
}

export async function markByRubric({ ta, skipTo }: Term) {
  const { page } = ta;
  const keys = (...keys: string[]) =>
    ta.load(async () => {
      for (const key of keys) await page.keyboard.press(key);
    });
  skipTo("2027-02-09T10:00");
  await ta.fromHome();
  await ta.see("Mark 2 written answers", "overview-ta");
  await ta.follow("Mark 2 written answers");
  await ta.see("2 to mark", "review");
  await ta.follow("Ice in a cool box");
  await ta.see("0 of 2 marked", "written-part");
  await ta.follow("Mark one at a time");

  const photo = page.getByRole("img", { name: "working.png" });
  expect(await photo.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(620);
  for (const key of ["1", "2"]) await page.keyboard.press(key);
  await ta.see("Their working", "written-answer");
  await keys("Enter");

  // The TA overlooks that Sam's "film of air" is the resistance.
  await ta.see(/Zoë Sample has 2 of 2.*a film of air/);
  await keys("1", "Enter");
  await ta.see(/Sam Sample has 1 of 2.*All of these have their points/);
}

export async function takeSecondLook({ sam, ta }: Term) {
  await sam.fromHome("Homework 1");
  await sam.see("11 of 15 points");
  await sam.follow(/Ask for a second look.* at 2\W*c/);
  await sam.fill({ Why: "The film of air is the resistance that I meant." });
  await sam.see("A person reads this", "second-look-ask");
  await sam.press("Send the request");

  await ta.fromHome("Answer 1 request for a second look", "Sam Sample");
  await ta.fill({ "Your reply": "So it is. Name it next time.", "New points": "2" });
  await ta.see("the resistance that I meant", "second-look-reply");
  await ta.press("Send the reply");

  await sam.fromHome();
  await sam.see("has a reply");
  await sam.follow("Homework 1");
  await expectText(question(sam, 2), "So it is. Name it next time. The points went from 1 to 2.");
  await sam.see("12 of 15 points", "homework-marked");
}
