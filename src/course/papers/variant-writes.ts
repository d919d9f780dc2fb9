import type { Database } from "../../store/schema.js";
import {
  insertVariants,
  updateVariant,
  type NewVariant,
  type VariantChanges,
  type VariantRow,
} from "../../store/variants.js";
import type { Version } from "../questions/versions.js";
import type { Drawn } from "./dealer.js";
import { blankWork, type QuestionWork } from "./work.js";

/** Changes to one paper's variants, computed before the transaction that stores them. */
export class VariantWrites {
  readonly #updates: [id: number, changes: VariantChanges][] = [];
  readonly #added: NewVariant[] = [];

  constructor(private readonly paper: number) {}

  get isEmpty(): boolean {
    return this.#updates.length + this.#added.length === 0;
  }

  update({ variantId }: QuestionWork, changes: VariantChanges): void {
    this.#updates.push([variantId, changes]);
  }

  add(drawn: Drawn, version: Version, number: number): QuestionWork {
    this.#added.push({ ...drawn, number, paper: this.paper });
    return blankWork({ ...drawn, number }, version);
  }

  /** Gives a question new numbers, and returns it as it will then be. */
  replace(
    old: QuestionWork,
    drawn: Drawn,
    version: Version,
    keeps: VariantRow["keeps"],
    now: number,
  ): QuestionWork {
    this.update(old, { retiredAt: now, keeps });
    const retired = {
      ...old,
      retiredAt: now,
      keeps,
      earlier: [],
      submissions: keeps === "answers" ? old.submissions : [],
    };
    return {
      ...this.add(drawn, version, old.number),
      earlier: [...old.earlier, ...(keeps ? [retired] : [])],
    };
  }

  static async save(db: Database, all: readonly VariantWrites[]): Promise<void> {
    for (const [id, changes] of all.flatMap((writes) => writes.#updates))
      await updateVariant(db, id, changes);
    await insertVariants(
      db,
      all.flatMap((writes) => writes.#added),
    );
  }
}
