import { readAssignment } from "../../../src/course/assignments/assignment-file.js";
import * as product from "../../../src/course/assignments/publish.js";
import { YamlFile } from "../../../src/question/read/yaml-file.js";
import { addColumn } from "../laws/lms.js";
import { FIRST_EDITION, sourceOf, type QuestionId } from "../model/questions.js";
import { dealPapers, type Assignment, type Setup } from "../model/state.js";
import { MINUTE } from "../model/times.js";
import { action } from "../term.js";

const LATE = { half: { penalty: "50%" }, hourly: { penalty: "25%", per: "hour" } };

export const minutesFrom = (now: number, minutes: number) =>
  now - (now % MINUTE) + minutes * MINUTE;

export function draftOf(
  { slug, kind }: Assignment,
  {
    setup,
    editions,
    worths,
    sectionDue,
  }: Pick<Assignment, "setup" | "editions" | "worths" | "sectionDue">,
) {
  const [opens, due, closes] = [setup.opens, setup.due, setup.closes].map(
    (time) => time && new Date(time).toISOString().slice(0, 16),
  );
  const sections = sectionDue && { B: { due: new Date(sectionDue).toISOString().slice(0, 16) } };
  const late = setup.late && LATE[setup.late];
  const questions = setup.questions.map((id) => ({ question: id, points: worths?.[id]?.points }));
  const text = JSON.stringify({
    title: slug,
    kind,
    ...setup,
    questions,
    opens,
    due,
    closes,
    late,
    sections,
  });
  const find = (id: string) => sourceOf(id as QuestionId, editions[id]);
  return readAssignment(slug, new YamlFile(`${slug}.yaml`, text), "UTC", find);
}

export const publish = action({
  weight: 1.5,
  reaches: ["publish homework", "publish an exam", "publish a paper exam", "publish a past date"],
  on: (model) => (model.assignments.length < 2 ? [model] : []),
  async play(term, [model], dice) {
    const form = dice.pick([
      "homework",
      "homework",
      "an exam",
      "an exam",
      "an exam",
      "a paper exam",
    ]);
    const isPast = form === "homework" && dice.chance(0.25);
    const due = dice.chance(0.85)
      ? minutesFrom(term.now, isPast ? -9000 : dice.pick([60, 150]))
      : undefined;
    const isTimed = form !== "a paper exam" && dice.chance(form === "homework" ? 0.15 : 0.5);
    const setup: Setup = {
      questions: dice.chance(0.5) ? ["heaters", "tank", "lamp"] : ["heaters", "tank"],
      opens: form === "an exam" ? minutesFrom(term.now, dice.pick([0, 0, 5])) : undefined,
      due,
      closes: due && dice.chance(0.25) ? due + 90 * MINUTE : undefined,
      late: due && dice.pick([undefined, "half", "hourly"]),
      time_limit: isTimed ? 45 : undefined,
      attempts: dice.pick([undefined, undefined, 1, 3]),
      solutions: dice.chance(0.15) ? "after_release" : undefined,
    };
    const editions = Object.fromEntries(setup.questions.map((id) => [id, FIRST_EDITION]));
    const assignment: Assignment = {
      ...{ slug: `work-${model.assignments.length + 1}`, released: false, papers: [], sheet: [] },
      ...{ kind: form === "homework" ? form : "exam", setup, editions, file: { setup, editions } },
    };
    term.tell("publish", assignment.slug, form, setup);
    const draft = draftOf(assignment, assignment.file);
    await product.publish(term.course, draft, term.act, { fromFile: { savedAt: term.now } });
    await addColumn(term, assignment);
    model.assignments.push(assignment);
    dealPapers(model);
    term.count(`publish ${form}`);
    term.count("publish a past date", isPast && due);
    return { at: assignment };
  },
});
