import { expectText } from "../browser.js";
import { submit, type } from "./answers.js";
import type { Person, Term } from "./person.js";

const WALL = "Heat loss through a wall";

/** Finds each question by its title, and adds them to the form's list in that order. */
async function pick(instructor: Person, ...titles: string[]) {
  const { page } = instructor;
  for (const title of titles) {
    if (!(await page.getByLabel("Words").isVisible()))
      await page.getByText("Add questions").click();
    await instructor.fill({ Words: title });
    await page.getByRole("checkbox", { name: title }).check();
    await instructor.press("Add the ticked questions");
  }
}

async function publish(instructor: Person) {
  await instructor.press("Review and publish");
  await instructor.press("Publish");
  await instructor.see("is published");
}

/** A newcomer publishes something just to see what happens, and wants it gone again. */
export async function deleteFirstTry({ instructor, sam }: Term) {
  await instructor.fromHome("Make an assignment");
  await instructor.fill({ Title: "Just a test", Words: "compressor fins" });
  await instructor.see(/ 1 question /);
  await instructor.page.getByRole("checkbox", { name: "A pin fin" }).check();
  await instructor.link("Preview fins/pin-fin").click();
  await instructor.see("At what rate does one pin remove heat?", "picker");
  await instructor.press("Add the ticked questions");
  await publish(instructor);
  await sam.fromHome();
  await sam.see("Just a test");

  await instructor.follow("Copy, archive or delete");
  await instructor.page.getByLabel("Yes, delete Just a test").check();
  await instructor.see("No answers are on record", "delete");
  await instructor.press("Delete");
  await instructor.see("The assignment is deleted");
  await sam.fromHome();
  await sam.see("Nothing has been set yet");
}

export async function setHomework({ instructor }: Term) {
  const { page } = instructor;
  await instructor.fromHome("Make an assignment");
  await instructor.fill({ Title: "Homework 1" });
  await pick(instructor, WALL, "Ice in a cool box");
  // The wall's parts go from 2 + 1 points to 6 + 3. The cool box has 2 + 2 + 2.
  await page.getByLabel("points for question 1").fill("9");
  await instructor.fill({ Due: "2026-02-05T23:59" });
  await instructor.see(/2 questions, 15 points.*Saved as a draft/, "draft-form");

  await instructor.press("Review and publish");
  await instructor.see("What publishing will do", "draft-warning");
  await expectText(page.locator(".warning"), "has already passed");
  await instructor.press("Try it as a student");
  await type(instructor, 1, "2.4 kW", "10");
  await submit(instructor, 1, /Correct 6 of 6 points.*Correct 3 of 3 points/);
  await instructor.see("This is a trial", "trial");
  await instructor.follow("Leave the trial", "Keep editing");
  await instructor.fill({ Due: "2027-02-05T23:59" });
  await publish(instructor);

  await instructor.follow("Dates by section");
  await instructor.fill(
    { Due: "2027-02-07T23:59" },
    page.getByRole("group", { name: "Section B" }),
  );
  await instructor.see("An empty box means the class's date", "sections");
  await instructor.press("Save the dates");
  await instructor.see("dates are saved", "assignment");

  await instructor.fromHome("New assignment");
  await instructor.fill({ Title: "Homework 2", Due: "2027-02-08T23:59" });
  await pick(instructor, WALL);
  await publish(instructor);
}

export async function setExam({ instructor }: Term) {
  const { page } = instructor;
  await instructor.fromHome("New assignment");
  await instructor.fill({ Title: "Final exam", "Time limit": "60" });
  await page.getByLabel("Kind").selectOption("exam");
  await pick(instructor, WALL, "Boiling a kettle");
  await page.getByLabel("points for question 1").fill("6");
  await instructor.press("Review and publish");
  await page.locator(".warning", { hasText: /paper/ }).waitFor();

  await instructor.follow("Keep editing");
  await instructor.fill({ Opens: "2027-02-12T09:00", Due: "2027-02-12T11:00" });
  await instructor.press("Review and publish");
  await instructor.see(/Students will see it from Fri 12 Feb 2027, 09:00/, "draft-ready");
  await instructor.press("Publish");
  await instructor.see("is published");
}

export async function giveExtraTime({ instructor }: Term) {
  await instructor.follow(/^Roster$/, "Amara Sample");
  await instructor.fill({ "Time factor": "1.5" });
  await instructor.see("Section and extra time", "student-record");
  await instructor.press("Save");
  await instructor.see("90 minutes (was 60)", "extra-time");
  await instructor.press("Save the changes");
  await instructor.see("Has time and a half");
}
