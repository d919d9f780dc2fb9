import { join } from "node:path";
import * as product from "../../../src/course/backup.js";
import { action } from "../term.js";

export const backUp = action({
  weight: 0.5,
  reaches: ["back up"],
  on: (model) => [model],
  async play(term, [model]) {
    term.tell("back up");
    await product.backUp(term.location, join(term.folder, "term.backup"));
    term.backup = structuredClone(model);
    term.count("back up");
    return {};
  },
});

/** The course goes back to its last backup, while the clock goes on. */
export const restore = action({
  weight: 1.5,
  reaches: ["restore"],
  on: (model, now, { backup }) => (backup ? [backup] : []),
  async play(term, [backup]) {
    term.tell("restore");
    const options = { replace: true, now: term.now };
    await product.restore(term.location, join(term.folder, "term.backup"), options);
    term.model = backup;
    term.backup = undefined;
    term.count("restore");
    return {};
  },
});
