import { describe, expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { listBank } from "../../src/course/questions/bank.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { engines } from "../store/fresh-database.js";
import { act, draft, NOW, sampleCourse, source } from "./sample-course.js";

const wall = (title: string) =>
  source("wall", (text) => text.replace(/title: .*/, `title: ${title}`));
const titleOf = (found?: { text: string }) => found && /title: (.*)/.exec(found.text)![1];

async function edits(engine: string) {
  const { course } = await sampleCourse(engine, "", () => wall("First"));
  let now = NOW;
  const later = () => ({ ...act, now: (now += 1000) });
  const resolver = () => QuestionResolver.of(course);
  return {
    course,
    later,
    resolver,
    save: (title: string) => saveQuestion(course, wall(title), later()),
    publishFile: (slug: string, text = wall("First")) =>
      publish(
        course,
        draft("", () => text, slug),
        later(),
      ),
    latest: async () => titleOf(await (await resolver()).source("wall")),
    offered: async (slug: string) =>
      titleOf(
        (await (await resolver()).issuedQuestions(await getAssignment(course, slug)))[0].other,
      ),
  };
}

describe.each(engines)("which text an id means, on %s", (engine) => {
  test("an unchanged file does not undo an edit in the browser", async () => {
    const { course, resolver, save, publishFile, latest, offered } = await edits(engine);
    await save("Browser");
    await publishFile("hw2");
    expect([await latest(), await offered("hw2")]).toEqual(["Browser", "Browser"]);
    const find = await (await resolver()).finder(await getAssignment(course, "hw"));
    expect(titleOf(find("wall"))).toBe("First");
  });

  test("a file that was edited later wins, until the browser's text is saved again", async () => {
    const { save, publishFile, latest, offered } = await edits(engine);
    await save("Browser");
    await publishFile("hw2", wall("File"));
    expect([await latest(), await offered("hw2")]).toEqual(["File", undefined]);
    await save("Browser");
    expect([await latest(), await offered("hw2")]).toEqual(["Browser", "Browser"]);
  });

  test("a regrade of the first assignment is newer than the second's publication", async () => {
    const { course, later, publishFile, latest } = await edits(engine);
    await publishFile("hw2");
    await applyRegrade(course, "hw", [wall("Corrected")], later(), {});
    expect(await latest()).toBe("Corrected");
  });

  test("publishing the bank's text does not hide the course's own copy", async () => {
    const { course, later, resolver, publishFile, offered } = await edits(engine);
    const banked = findQuestion(listBank()[0].id);
    const copy = { ...banked, text: banked.text.replace(/title: .*/, "title: Ours") };
    await saveQuestion(course, copy, later());
    await publishFile("hw2", banked);
    expect(titleOf(await (await resolver()).source(banked.id))).toBe("Ours");
    expect(await offered("hw2")).toBe("Ours");
  });
});
