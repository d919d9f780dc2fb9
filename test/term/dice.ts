import seedrandom from "seedrandom";

/** One command's choices. They are made as it is played, so that they can fit the course's state. */
export class Dice {
  readonly #random: () => number;

  constructor(seed: number) {
    this.#random = seedrandom.alea(String(seed));
  }

  chance(share: number) {
    return this.#random() < share;
  }

  between(least: number, most: number) {
    return least + Math.floor(this.#random() * (most - least + 1));
  }

  pick<const T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }

  /** Mostly one of those that are of interest, where there are any. */
  prefer<T>(options: readonly T[], isOfInterest: (option: T) => unknown, share = 0.85): T {
    const preferred = options.filter(isOfInterest);
    return this.pick(preferred.length > 0 && this.chance(share) ? preferred : options);
  }

  /** At least one, in their order. */
  some<T>(options: readonly T[], share = 0.6): T[] {
    const chosen = options.filter(() => this.chance(share));
    return chosen.length > 0 ? chosen : [this.pick(options)];
  }
}
