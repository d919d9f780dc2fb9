import { readFileSync } from "node:fs";
import { PASSWORD } from "../../../test/server/sample-site.js";
import { file, type Term } from "./person.js";

const ROSTER = `student_id,name,email,section
s1,Zoë Sample,s1@example.edu,B
s2,Sam Sample,s2@example.edu,A
s3,Amara Sample,s3@example.edu,A
`;

/** Its key is wrong: 2 × 4.2 × 80 is 672 kJ, and the author has halved it. */
const KETTLE = `title: Boiling a kettle
given: { m: 2 kg, c: 4.2 kJ/(kg K), dT: 80 K }
steps: { Q: m * c * dT / 2 }
text: A kettle warms {{m}} of water, with $c = {{c}}$, by {{dT}}.
parts:
  - { ask: How much heat does the water take up?, answer: Q, unit: kJ, points: 4 }
`;

export async function makeCourse({ instructor }: Term, firstLink: string) {
  await instructor.page.goto(firstLink);
  await instructor.fill({
    Name: "Sample Instructor",
    "E-mail": "instructor@example.edu",
    Password: PASSWORD,
    Title: "Heat Transfer",
  });
  await instructor.page.getByLabel("Time zone").selectOption("UTC");
  await instructor.see("Welcome to Gradeflux", "setup");
  await instructor.press("Begin");
  await instructor.see("What to do next", "overview-empty");
}

export async function enrolClass({ instructor, zoe, sam, amara }: Term) {
  await instructor.follow("Upload the roster");
  await instructor.page.getByLabel("CSV, Excel or ODS").setInputFiles(file("class.csv", ROSTER));
  await instructor.press("Read the file");
  await instructor.see("3 new", "roster-preview");
  await instructor.press("Save the roster");
  await instructor.see("The roster is saved", "roster");
  await instructor.press("Make the codes");
  await instructor.see("3 new codes", "codes");
  const codes = await instructor.download(instructor.button("mail merge"));

  for (const [id, student] of Object.entries({ s1: zoe, s2: sam, s3: amara })) {
    const [, code] = new RegExp(`${id}@example.edu,([\\w-]+)`).exec(codes)!;
    await student.page.goto("/");
    await student.fill({ "Your personal code": code.toLowerCase() });
    await student.press("Sign in");
    await student.see("Nothing has been set yet");
  }
}

export async function inviteTa({ instructor, ta }: Term) {
  await instructor.follow(/^Staff$/);
  await instructor.press("Make a link");
  await instructor.see("Send this link to the new TA", "staff");
  await ta.page.goto(await instructor.page.locator(".notice code").innerText());
  await ta.fill({ Name: "Sample TA", "E-mail": "ta@example.edu", Password: PASSWORD });
  await ta.press("Join");
  await ta.see("There is nothing to mark");
}

export async function uploadQuestions({ instructor }: Term) {
  const text = (path: string) => readFileSync(new URL(path, import.meta.url));
  await instructor.follow(/^Questions$/, "Upload files");
  await instructor.page
    .getByLabel("Files")
    .setInputFiles([
      file("wall.yaml", text("../../fixtures/server/wall.yaml")),
      file("cool-box.yaml", text("../../../templates/demo/cool-box.yaml")),
      file("kettle.yaml", KETTLE),
    ]);
  await instructor.press("Upload");
  await instructor.see("3 questions saved");
}
