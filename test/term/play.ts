import { rmSync } from "node:fs";
import fc from "fast-check";
import { planCourse, storeCourse } from "../../src/course/course.js";
import { openDatabase } from "../../src/store/open.js";
import { freshFolder, freshLocation } from "../store/fresh-database.js";
import * as actions from "./actions/index.js";
import { Dice } from "./dice.js";
import { checkLaws } from "./laws/check.js";
import { linkLms } from "./laws/lms.js";
import { Term, type Action } from "./term.js";

class Command implements fc.AsyncCommand<Term, { steps: number }> {
  constructor(
    private readonly name: keyof typeof actions,
    private readonly seed: number,
  ) {}

  check(term: Term) {
    return this.targets(term).length > 0;
  }

  async run(term: Term, progress: { steps: number }) {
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

// They are sorted, so that a seed plays the same term whatever the order of the exports.
const names = Object.keys(actions).sort() as (keyof typeof actions)[];
const anyCommand = fc.oneof(
  ...names.map((name) => ({
    weight: Math.round(actions[name].weight * 10),
    arbitrary: fc.noShrink(fc.nat()).map((seed) => new Command(name, seed)),
  })),
);
const anyTerm = fc.commands([anyCommand], { maxCommands: 250, size: "max" });

/** Plays the term of one seed. If a law is broken, it prints the story up to there and throws. */
export async function playTerm(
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
    endOnFailure: !process.env.TERM_SHRINK,
  });
  if (!result.failed) return;
  console.error(
    `${story.join("\n")}\n\nFailed after ${progress.steps} steps. Replay it with TERM_SEED=${seed}.`,
  );
  throw result.errorInstance;
}
