import { expectText } from "../browser.js";
import { question, type } from "./answers.js";
import type { Person, Term } from "./person.js";

async function start(student: Person, minutes: number) {
  await student.fromHome("Final exam");
  await student.see(`You have ${minutes} minutes from when you start`);
  await student.press("Start the clock");
}

async function finish(student: Person) {
  await student.button("Finish").click();
  await student.press("Finish now");
  await student.see("Marks not released yet");
}

export async function sitExam({ instructor, zoe, sam, amara, skipTo }: Term) {
  skipTo("2027-02-12T09:00");
  await start(zoe, 60);
  await start(sam, 60);
  await start(amara, 90);
  await type(sam, 1, "2400", "10");
  await type(sam, 2, "672");
  await finish(sam);
  await type(zoe, 1, "2400", "-5");
  await type(zoe, 2, "336");
  await zoe.see("3 of 3 answered");
  await expectText(question(zoe, 2), "Saved");
  await zoe.see("Final exam", "exam");

  await instructor.fromHome("Watch the open exam");
  await instructor.see(/2 working.*1 finished/, "live");

  // Only a student with time and a half can still answer.
  skipTo("2027-02-12T10:15");
  await zoe.page.reload();
  await zoe.see("Marks not released yet");
  await amara.page.reload();
  await expectText(amara.page.getByRole("timer"), /^(15:00|14:\d\d) left/);
  await type(amara, 1, "1200");
  await finish(amara);
}

/** The kettle's key is wrong, so Sam's right answer earned nothing and Zoë's wrong one earned 4. */
export async function dropWrongQuestion({ instructor, skipTo }: Term) {
  skipTo("2027-02-12T14:00");
  await instructor.fromHome(/^Final exam$/, "Change points, or drop a question");
  const kettle = instructor.page.getByRole("group", { name: "Boiling a kettle" });
  await kettle.getByLabel("How it counts").selectOption("dropped");
  await instructor.fill({ Reason: "The key was half of the right answer" });
  await instructor.see("10 points in all", "points");
  await instructor.press("Preview the change");
  await instructor.see("Sam Sample s2 6 / 10 6 / 6");
  await instructor.see("Zoë Sample s1 8 / 10 4 / 6", "points-preview");
  await instructor.press("Save the changes");
}

export async function release({ instructor, sam }: Term) {
  // Until the release, only Sam's homework counts on his own page.
  await sam.fromHome("Your course grade");
  await sam.see("Course grade so far: 80%");

  await instructor.fromHome();
  await instructor.see("Students cannot see their marks yet", "overview");
  await instructor.follow("Release the marks");
  await instructor.see("3 students will see their marks at once", "release");
  await instructor.press("Release the marks");

  await sam.fromHome("Final exam");
  await expectText(question(sam, 2), /dropped/);
  await sam.see("6 of 6 points", "exam-marked");
}
