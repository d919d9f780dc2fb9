// Plays random terms through src/course, and checks laws 1 to 8 against a model after each step.
//
//   TERM_STEPS=100000  plays that many steps, and prints how often each outcome came about
//   TERM_SEED=7        plays other terms. A failure names the seed that replays it at once
//   TERM_SHRINK=1      cuts a failing term down to the steps that matter, which takes minutes

import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planCourse, storeCourse } from "../../src/course/course.js";
import { openDatabase } from "../../src/store/open.js";
import { engines, freshFolder, freshLocation } from "../store/fresh-database.js";
import * as actions from "./actions/index.js";
import { Dice } from "./dice.js";
import { checkLaws } from "./laws/check.js";
import { linkLms } from "./laws/lms.js";
import { Term, type Action } from "./term.js";

const { TERM_STEPS, TERM_SEED = "1", TERM_SHRINK } = process.env;
const USUAL_STEPS = 800;
const STEPS = Number(TERM_STEPS ?? USUAL_STEPS);

class Command implements fc.AsyncCommand<Term, { steps: number }> {
  constructor(
    private readonly name: keyof typeof actions,
    private readonly seed: number,
  ) {}

  check(term: Term) {
    return this.targets(term).length > 0;
  }

  async run(term: Term, progress = { steps: 0 }) {
    const dice = new Dice(this.seed);
    progress.steps += 1;
    await checkLaws(
      term,
      await (actions[this.name] as Action).play(term, this.targets(term), dice),
    );
    // No two steps share an instant, so the order of answers is never in doubt.
    term.now += dice.between(1000, 90_000);
  }

  toString() {
    return this.name;
  }

  private targets(term: Term) {
    return actions[this.name].on(term.model, term.now, term);
  }
}

const anyCommand = fc.oneof(
  ...Object.entries(actions).map(([name, { weight }]) => ({
    weight: weight * 10,
    arbitrary: fc.noShrink(fc.nat()).map((seed) => new Command(name as keyof typeof actions, seed)),
  })),
);
const anyTerm = fc.commands([anyCommand], { maxCommands: 250, size: "max" });

async function playTerm(
  engine: string,
  seed: number,
  counts: Map<string, number>,
  progress: { steps: number },
) {
  let story: string[] = [];
  const property = fc.asyncProperty(anyTerm, async (commands) => {
    const location = await freshLocation(engine);
    const folder = "folder" in location ? location.folder : freshFolder();
    const db = await openDatabase(location);
    const planned = planCourse(db, { slug: "term", timeZone: "UTC" }, 0);
    const term = new Term(
      await storeCourse({ ...planned, secret: `${seed}` }),
      location,
      folder,
      counts,
    );
    const firstDay = (["enrol", "enrol", "enrol", "publish"] as const).map(
      (name) => new Command(name, seed),
    );
    try {
      await linkLms(term);
      await fc.asyncModelRun(() => ({ model: term, real: progress }), [...firstDay, ...commands]);
    } catch (error) {
      story = term.story;
      throw error;
    } finally {
      await db.destroy();
      rmSync(folder, { recursive: true });
    }
  });
  const result = await fc.check(property, {
    seed,
    numRuns: 1,
    unbiased: true,
    endOnFailure: !TERM_SHRINK,
  });
  if (!result.failed) return;
  console.error(
    `${story.join("\n")}\n\nFailed after ${progress.steps} steps. Replay it with TERM_SEED=${seed}.`,
  );
  throw result.errorInstance;
}

test.each(engines)(
  "the laws of a course hold through random terms on %s",
  { timeout: 500 * Math.max(STEPS, 4 * USUAL_STEPS) },
  async (engine) => {
    const counts = new Map(
      Object.values(actions).flatMap(({ reaches }) => reaches.map((each) => [each, 0])),
    );
    const progress = { steps: 0 };
    const missed = () => [...counts.keys()].filter((outcome) => counts.get(outcome) === 0);
    // The usual run goes on for a while if an outcome has yet to come about.
    const goesOn = () => progress.steps < (!TERM_STEPS && missed().length > 0 ? 4 * STEPS : STEPS);
    for (let seed = Number(TERM_SEED); goesOn(); seed += 1) {
      await playTerm(engine, seed, counts, progress);
      if (TERM_STEPS && seed % 25 === 0) console.log(`${progress.steps} steps, up to seed ${seed}`);
    }
    if (TERM_STEPS) console.log(`${progress.steps} steps`, Object.fromEntries(counts));
    if (!TERM_STEPS || STEPS >= 4 * USUAL_STEPS)
      expect(missed(), "Outcomes that never came about").toEqual([]);
  },
);
