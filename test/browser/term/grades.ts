import { expect } from "vitest";
import { expectText } from "../browser.js";
import type { Term } from "./person.js";

// By hand. Homework counts 40% with the lower one dropped, and the exam 60%.
//
//          Homework 1   Homework 2   Exam    Course grade
//   Zoë    15 of 15     missing      4 of 6  40 × 1   + 60 × 4/6 = 80
//   Sam    12 of 15     missing      6 of 6  40 × 0.8 + 60 × 1   = 92
//   Amara  missing      2 of 3       2 of 6  40 × 2/3 + 60 × 2/6 = 46⅔
const FINAL = [
  { who: "zoe", name: "Zoë Sample", shown: "80%" },
  { who: "sam", name: "Sam Sample", shown: "92%" },
  { who: "amara", name: "Amara Sample", shown: "46.67%" },
] as const;
const EXPORTED = [
  "s1,Zoë Sample,s1@example.edu,B,15,,4,80",
  "s2,Sam Sample,s2@example.edu,A,12,,6,92",
  "s3,Amara Sample,s3@example.edu,A,,2,2,46.6667",
];

export async function setScheme({ instructor }: Term) {
  const category = (number: number) =>
    instructor.page.getByRole("group", { name: `Category ${number}` });
  await instructor.follow(/^Gradebook$/, "Set a grading scheme");
  await instructor.fill({ Weight: "40", "Drop the lowest": "1" }, category(1));
  await instructor.fill({ Weight: "50" }, category(2));
  await instructor.see("Give each category a weight", "scheme");
  await instructor.press("Preview the course grades");
  await instructor.see("add up to 90%", "scheme-preview");

  await instructor.follow("Change it");
  await instructor.fill({ Weight: "60" }, category(2));
  await instructor.press("Preview the course grades");
  await instructor.press("Save the scheme");
  await instructor.see("The grading scheme is saved");
}

export async function checkFinalGrades(term: Term) {
  const { instructor } = term;
  await instructor.follow(/^Gradebook$/);
  for (const { who, name, shown } of FINAL) {
    const row = instructor.page.getByRole("row", { name });
    expect(await row.getByRole("cell").first().innerText()).toBe(shown);
    await term[who].fromHome("Your course grade");
    await expectText(term[who].page.locator("h1"), `: ${shown}`);
  }
  await term.sam.see("Dropped, as it is among the lowest", "course-grade");
  await instructor.see("Course grade", "gradebook");

  await instructor.follow("Download for an LMS or a spreadsheet");
  await instructor.page.getByLabel("For", { exact: true }).selectOption("csv");
  await instructor.see("Download the grades", "export");
  await instructor.press("Make the file");
  await instructor.see("The grades are ready", "export-ready");
  const sheet = await instructor.download(instructor.link("heat-transfer-grades.csv"));
  const [headings, ...rows] = sheet.trim().split(/\r?\n/);
  expect(headings).toMatch(/Homework 1.*Homework 2.*Final exam.*,course_percent$/);
  expect(rows.sort()).toEqual(EXPORTED);

  await instructor.follow(/^Log$/);
  await instructor.see("The key was half of the right answer", "log");
}
