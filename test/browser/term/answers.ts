import { expectText } from "../browser.js";
import type { Person } from "./person.js";

export function question({ page }: Person, number: number) {
  return page.locator(`#question-${number}`);
}

/** Types the answers to a question's first parts. */
export async function type(student: Person, number: number, ...answers: string[]) {
  for (const [index, answer] of answers.entries())
    await question(student, number).getByRole("textbox").nth(index).fill(answer);
}

/** Submits homework, and waits for what the question should then say. */
export async function submit(student: Person, number: number, outcome: RegExp) {
  await student.button(`Submit question ${number}`).click();
  await expectText(question(student, number), outcome);
}

/** The cool box's two numeric answers, worked out from the numbers on this student's page. */
export async function solveCoolBox(student: Person, number: number) {
  const text = await question(student, number)
    .locator("> p")
    .first()
    .evaluate((statement) => {
      // Math is drawn, and has its words in a label.
      const copy = statement.cloneNode(true) as Element;
      for (const math of copy.querySelectorAll("[aria-label]"))
        math.replaceWith(math.getAttribute("aria-label")!);
      return copy.textContent.replace(/\s+/g, " ");
    });
  const [area, millimetres, k, outside, ice] = [
    "area of",
    "all, are",
    "and have",
    "is at",
    "holds",
  ].map((words) => Number(new RegExp(`${words}\\D*([\\d.]+)`).exec(text)![1]));
  const watts = (k * area * outside) / (millimetres / 1000);
  return [watts.toPrecision(4), `${((ice * 334_000) / watts / 60).toPrecision(4)} min`];
}
