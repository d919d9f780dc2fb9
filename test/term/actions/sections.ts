import {
  previewSectionDates,
  setSectionDates,
} from "../../../src/course/assignments/section-dates.js";
import { previewStanding, setStanding } from "../../../src/course/people/standing.js";
import { closeIfReleased } from "../model/changes.js";
import { seatsAt, seatsIn } from "../model/state.js";
import { MINUTE } from "../model/times.js";
import { action } from "../term.js";
import { previewThenApply, renewAsSaid } from "./previewing.js";
import { minutesFrom } from "./publishing.js";

/** Gives section B a deadline of its own, or takes it back. */
export const dateSection = action({
  weight: 2,
  reaches: ["date a section"],
  on: ({ assignments }) => assignments,
  async play(term, assignments, dice) {
    const assignment = dice.pick(assignments);
    const earliest = (assignment.setup.opens ?? 0) + MINUTE;
    const due =
      assignment.sectionDue && dice.chance(0.5)
        ? undefined
        : Math.max(earliest, minutesFrom(term.now, dice.pick([-90, -10, 20, 60])));
    if (due === assignment.sectionDue) return { at: assignment };
    const sections = due ? [{ section: "B", due }] : undefined;
    const [stored, keepNumbers] = [await term.stored(assignment), dice.chance(0.2)];
    term.tell("date section B", assignment.slug, due, { keepNumbers });
    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      () => previewSectionDates(term.course, stored, sections, term.now, { keepNumbers }),
      (expect) => setSectionDates(term.course, stored, sections, term.act, { keepNumbers, expect }),
    );
    if (!preview) return { at: assignment };

    assignment.sectionDue = due;
    closeIfReleased(assignment, term.now);
    renewAsSaid(term, seatsAt(assignment), preview, keepNumbers);
    term.count("date a section", due);
    return { at: assignment, promised: preview.moves };
  },
});

/** Moves a student into or out of section B, or changes their standing extra time. */
export const changeStanding = action({
  weight: 2.5,
  reaches: ["change section", "give standing extra time"],
  on: seatsIn,
  async play(term, seats, dice) {
    const { assignment, paper } = dice.pick(seats);
    const { student } = paper;
    const changes = dice.chance(0.6)
      ? { section: student.section ? undefined : "B" }
      : { timeFactor: student.timeFactor === 1.5 ? undefined : 1.5 };
    const stored = await term.student(student);
    term.tell("change the standing of", student.id, Object.entries(changes));
    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      () => previewStanding(term.course, stored, changes, term.now),
      (expect) => setStanding(term.course, stored, changes, term.act, { expect }),
    );
    if (!preview) return {};

    Object.assign(student, changes);
    const effectsAt = ({ slug }) =>
      preview.assignments.find((each) => each.assignment.slug === slug)?.effects;
    for (const seat of seats.filter((each) => each.paper.student === student)) {
      const effects = effectsAt(seat.assignment);
      if (effects) renewAsSaid(term, [seat], effects, false);
    }
    term.count("change section", "section" in changes);
    term.count("give standing extra time", changes.timeFactor);
    return { at: assignment, promised: effectsAt(assignment)?.moves ?? [], isCourseWide: true };
  },
});
