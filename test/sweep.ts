/** A sweep repeats one slow test over many cases, or goes through many pages or commands. `.ci/run` takes them all, and so does SWEEPS=1. */
export const sweepsInFull = process.env.SWEEPS === "1";

/** The cases of a sweep: all of them, or else this many, evenly spread. */
export function sweep<T>(cases: readonly T[], count: number): T[] {
  if (sweepsInFull || cases.length <= count) return [...cases];
  return Array.from(
    { length: count },
    (_, n) => cases[Math.floor(((n + 0.5) * cases.length) / count)],
  );
}
