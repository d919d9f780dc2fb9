// Work is counted, not timed, so that a question is accepted or refused alike on every machine.
// Computing a formula once costs as many units as it has characters.

/** What a call of a relation costs besides. */
export const RELATION_EFFORT = 200;

let spent = 0;
let limit = { ceiling: Infinity, refusal: (): Error => new Error() };

export function spend(effort: number): void {
  spent += effort;
  if (spent > limit.ceiling) throw limit.refusal();
}

/** Runs `work`, which must be synchronous, and throws the refusal once it has spent `most`. */
export function withinEffort<T>(most: number, work: () => T, refusal: () => Error): T {
  const outer = limit;
  if (spent + most < outer.ceiling) limit = { ceiling: spent + most, refusal };
  try {
    return work();
  } finally {
    limit = outer;
  }
}

/** Like `withinEffort`, but returns undefined where that would refuse. */
export function unlessTooLong<T>(most: number, work: () => T): T | undefined {
  let refusal: Error | undefined;
  try {
    return withinEffort(most, work, () => (refusal = new Error("The work is too long.")));
  } catch (error) {
    if (refusal && error === refusal) return undefined;
    throw error;
  }
}
