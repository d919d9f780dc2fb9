import assert from "node:assert/strict";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import type { Course, Location } from "../../src/course/course.js";
import type { Move } from "../../src/course/grades/moves.js";
import { findStudent } from "../../src/course/people/roster.js";
import { InputError } from "../../src/errors/input-error.js";
import { Refusal } from "../../src/errors/refusals.js";
import type { Dice } from "./dice.js";
import type { Assignment, Model, Paper, Student } from "./model/state.js";

/** Something that a person does. A new one is written in `actions/` and exported from there. */
export interface Action<Target = unknown> {
  /** How often it is tried, against the others. */
  weight: number;
  /** The outcomes that it counts. A run in which one of them never comes about fails. */
  reaches: string[];
  /** What it could be done to now. With nothing, the command is passed over and is no step. */
  on(model: Model, now: number, term: Term): Target[];
  /** Does it to the product, checks the reply, and does the same to the model. */
  play(term: Term, targets: Target[], dice: Dice): Promise<Step>;
}

export const action = <Target>(definition: Action<Target>) => definition;

/** What the laws need to know of a step. */
export interface Step {
  /** The assignment to look at closely. If left out, all are. */
  at?: Assignment;
  /** It may have changed other assignments too, so all are looked at. */
  isCourseWide?: boolean;
  /** The one paper that it concerns, if there is one. */
  paper?: Paper;
  /** Grades may move without an entry in the log, as this is the student's own work coming in. */
  isOwnWork?: boolean;
  /** What its preview said would happen. */
  promised?: readonly Move[];
}

/** One course from its first day, with its model and its clock. */
export class Term {
  now = Date.parse("2027-02-01T08:00Z");
  model: Model = { students: [], assignments: [] };
  backup?: Model;
  /** What has happened, to be told when a law is broken. */
  readonly story: string[] = [];
  /** As they were after the last step. */
  readonly grades = new Map<Paper, { score: number; max: number }>();

  constructor(
    readonly course: Course,
    readonly location: Location,
    readonly folder: string,
    private readonly counts: Map<string, number>,
  ) {}

  get act() {
    return { author: "Instructor", now: this.now, reason: "A reason" };
  }

  tell(...facts: unknown[]) {
    const told = (key: string, fact: unknown) =>
      typeof fact === "number" && fact > 1e12 ? new Date(fact).toISOString().slice(8, 23) : fact;
    const words = [this.now, ...facts].map((fact) => JSON.stringify(fact, told));
    this.story.push(words.join(" ").replaceAll('"', ""));
  }

  /** Counts an outcome, if its conditions hold. */
  count(outcome: string, ...conditions: unknown[]) {
    assert(this.counts.has(outcome), `No action lists "${outcome}" under \`reaches\`.`);
    if (conditions.every(Boolean)) this.counts.set(outcome, this.counts.get(outcome)! + 1);
  }

  stored({ slug }: Assignment) {
    return getAssignment(this.course, slug);
  }

  async student({ key }: Student) {
    return (await findStudent(this.course, key))!;
  }
}

/** "done", or the class of the refusal. Any other error is a fault, and is thrown on. */
export async function outcomeOf(request: Promise<unknown>) {
  try {
    await request;
    return "done";
  } catch (error) {
    if (error instanceof Refusal || error instanceof InputError) return error.constructor.name;
    throw error;
  }
}
