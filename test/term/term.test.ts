// Plays random terms through src/course, and checks laws 1 to 8 against a model after each step.
//
//   TERM_STEPS=100000  plays that many steps, and prints how often each outcome came about
//   TERM_SEED=7        plays other terms. A failure names the seed that replays it at once
//   TERM_SHRINK=1      cuts a failing term down to the steps that matter

import { expect, test } from "vitest";
import { engines } from "../store/fresh-database.js";
import { sweepsInFull } from "../sweep.js";
import * as actions from "./actions/index.js";
import { playTerm } from "./play.js";

const { TERM_STEPS = sweepsInFull ? undefined : "150", TERM_SEED = "1" } = process.env;
const STEPS = Number(TERM_STEPS ?? 600);
/** By then, every outcome must have come about. */
const ENOUGH_STEPS = 3000;

test.each(engines)(
  "the laws of a course hold through random terms on %s",
  { timeout: 1000 * Math.max(STEPS, ENOUGH_STEPS) },
  async (engine) => {
    const counts = new Map(
      Object.values(actions).flatMap(({ reaches }) => reaches.map((each) => [each, 0])),
    );
    const progress = { steps: 0 };
    const missed = () => [...counts.keys()].filter((outcome) => counts.get(outcome) === 0);
    // The usual run goes on for a while if an outcome has yet to come about.
    const goesOn = () =>
      progress.steps < (!TERM_STEPS && missed().length > 0 ? ENOUGH_STEPS : STEPS);
    for (let seed = Number(TERM_SEED); goesOn(); seed += 1) {
      await playTerm(engine, seed, counts, progress);
      if (TERM_STEPS && seed % 25 === 0) console.log(`${progress.steps} steps, up to seed ${seed}`);
    }
    if (STEPS >= ENOUGH_STEPS) console.log(`${progress.steps} steps`, Object.fromEntries(counts));
    else console.log(`Played ${progress.steps} steps of simulated terms on ${engine}.`);
    if (!TERM_STEPS || STEPS >= ENOUGH_STEPS)
      expect(missed(), "Outcomes that never came about").toEqual([]);
  },
);
