import type { Value } from "../solver/declaration.js";

/** Values by name, in SI. */
export interface Bindings {
  get(name: string): Value | undefined;
}

/** Changes laid over other bindings, which are neither copied nor touched. */
export class Overlay implements Bindings {
  // There are only ever a few, for which two lists are quicker than a map.
  readonly #names: string[] = [];
  readonly #values: Value[] = [];

  constructor(private readonly below: Bindings) {}

  get(name: string): Value | undefined {
    const place = this.#placeOf(name);
    return place < this.#names.length ? this.#values[place] : this.below.get(name);
  }

  set(name: string, value: Value): void {
    const place = this.#placeOf(name);
    this.#names[place] = name;
    this.#values[place] = value;
  }

  isChanged(name: string): boolean {
    return this.#placeOf(name) < this.#names.length;
  }

  hasChangedAny(names: readonly string[]): boolean {
    for (const name of names) if (this.isChanged(name)) return true;
    return false;
  }

  #placeOf(name: string): number {
    const names = this.#names;
    let place = 0;
    while (place < names.length && names[place] !== name) place++;
    return place;
  }
}
