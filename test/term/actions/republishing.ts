import assert from "node:assert/strict";
import * as product from "../../../src/course/assignments/publish.js";
import type { Dice } from "../dice.js";
import { closeIfReleased } from "../model/changes.js";
import { type QuestionId } from "../model/questions.js";
import { seatsAt, type Assignment, type Setup } from "../model/state.js";
import { isClosed, isOnPaper, MINUTE } from "../model/times.js";
import { action, outcomeOf, type Step, type Term } from "../term.js";
import { previewThenApply, renewAsSaid } from "./previewing.js";
import { draftOf, minutesFrom } from "./publishing.js";

export const editInBrowser = action({
  weight: 4,
  reaches: [
    ...["edit in the browser", "reorder", "reorder refused", "preview out of date"],
    ...["reopen with new numbers", "reopen with the same numbers", "reopen what staff closed"],
  ],
  on: ({ assignments }) => assignments,
  play(term, assignments, dice) {
    const assignment = dice.prefer(assignments, hasShownSolutions, 0.5);
    const setup = { ...assignment.setup, ...editTo(assignment.setup, term.now, dice) };
    term.tell("edit in the browser", assignment.slug, setup);
    return republish(term, assignment, setup, undefined, dice);
  },
});

/** Law 6: the file replaces only what has changed in it since it was last published. */
export const publishFileAgain = action({
  weight: 3,
  reaches: [
    "file changes a rule",
    "file leaves a browser's edit",
    "file replaces a browser's edit",
  ],
  on: ({ assignments }) => assignments,
  play(term, assignments, dice) {
    const assignment = dice.prefer(
      assignments,
      ({ setup, file }) => changes(file.setup, setup).length,
    );
    const old = assignment.file.setup;
    const file = { ...old, ...(dice.chance(0.6) && editTo(old, term.now, dice)) };
    const edits = Object.fromEntries(changes(old, file).map((key) => [key, file[key]]));
    term.tell("publish the file", assignment.slug, changes(old, file), edits);
    return republish(term, assignment, { ...assignment.setup, ...edits }, file, dice);
  },
});

const hasShownSolutions = ({ papers }: Assignment) =>
  papers.some(({ draws }) => draws.heaters.at(-1)!.shownAt);

const changes = (one: Setup, other: Setup) =>
  (Object.keys(one) as (keyof Setup)[]).filter((key) => String(one[key]) !== String(other[key]));

const clashes = ({ opens = 0, due, closes }: Setup) => due <= opens || closes < due;

function editTo(
  { questions, opens = 0, due, closes }: Setup,
  now: number,
  dice: Dice,
): Partial<Setup> {
  const what = dice.pick(["order", "deadline", "deadline", due ? "penalty" : "deadline"]);
  if (what === "order") return { questions: [...questions.slice(1), questions[0]] };
  if (what === "penalty") return { late: dice.pick([undefined, "half", "hourly"]) };
  const next = Math.max(opens + MINUTE, minutesFrom(now, dice.pick([-90, -10, 20, 60, 120])));
  return { due: next, closes: closes && next + 90 * MINUTE };
}

async function republish(
  term: Term,
  assignment: Assignment,
  setup: Setup,
  file: Setup | undefined,
  dice: Dice,
): Promise<Step> {
  const { course } = term;
  const before = assignment.setup;
  const draft = draftOf(
    assignment,
    file ? { ...assignment.file, setup: file } : { ...assignment, setup },
  );
  const keepNumbers = dice.chance(0.2);
  const options = { keepNumbers, fromFile: file && { savedAt: term.now } };
  const changed = changes(before, setup);

  // A sheet names a question by its number, so one with answers from paper stays where it is.
  const draws = assignment.papers.flatMap((paper) => Object.values(paper.draws).flat());
  const moves = (id: QuestionId) => setup.questions.indexOf(id) !== before.questions.indexOf(id);
  const isRefused = draws.some(
    (draw) => moves(draw.question) && !draw.voided && Object.keys(draw.recorded).length,
  );
  if (isRefused || clashes(setup)) {
    assert.equal(await outcomeOf(product.publish(course, draft, term.act, options)), "InputError");
    term.count("reorder refused", isRefused);
    return { at: assignment };
  }

  const preview = await previewThenApply(
    term,
    assignment,
    dice,
    async () => {
      const { effects, notices } = await product.previewPublication(
        course,
        draft,
        term.now,
        options,
      );
      return { ...effects, notices };
    },
    (expect) => product.publish(course, draft, term.act, { ...options, expect }),
  );
  if (!preview) return { at: assignment };

  if (file) {
    const contested = changed.filter((key) => changes(assignment.file.setup, before).includes(key));
    for (const key of contested)
      assert.match(
        preview.notices.join(),
        new RegExp(`replaces ${key}`),
        "Law 6: it was not said.",
      );
    term.count("file changes a rule", changed.length);
    term.count("file leaves a browser's edit", changes(file, setup).length);
    term.count("file replaces a browser's edit", contested.length);
    assignment.file = { ...assignment.file, setup: file };
  }
  term.count("edit in the browser", !file && changed.length);
  term.count("reorder", changed.includes("questions"));

  const seats = seatsAt(assignment);
  const closed = assignment.closedAt ? seats.filter((seat) => isClosed(seat, term.now)) : [];
  assignment.setup = setup;
  // Law 4: only a new deadline in the future reopens what staff or a release have closed.
  if ((["due", "closes"] as const).some((key) => changed.includes(key) && setup[key] > term.now))
    assignment.closedAt = undefined;
  closeIfReleased(assignment, term.now);
  term.count(
    "reopen what staff closed",
    !isOnPaper(assignment) && closed.some((seat) => !isClosed(seat, term.now)),
  );
  renewAsSaid(term, seats, preview, keepNumbers);
  return { at: assignment, promised: preview.moves };
}
