import type { YamlPath } from "./yaml-path.js";

/** Keys that authors look for and that do not exist, by section, with what to do instead. */
const INSTEAD: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  given: {
    decimals: "Say in the text how many figures the values have.",
    count: 'Write each value as a given of its own, and list them in a step: `y: "[y_1, y_2]"`.',
  },
  tables: { tables: "Write a Markdown table in `text`. For a random row, use `one_of`." },
  figure: { labels: "Put symbols in the image, and print their values in the text." },
  parts: {
    labels: "Put symbols in the image, and print their values in the text.",
    select: "A choice has one right option. Ask a yes-or-no choice for each statement.",
    shuffle: "Options keep their order. Let `right` depend on a random given instead.",
    fixed: "Options keep their order, so leave it out.",
    modulo: "Say in `ask` which range is wanted, and write wrap(theta, 360 [deg]).",
    hints: "Put the hint in `ask`, or in a mistake's `say`.",
    rubric: "Describe the marking under `answer`.",
  },
};

/** The way round a key of a question that is not supported. Returns undefined for any other key. */
export function wayRound(path: YamlPath): string | undefined {
  const [section, key] = [String(path[0]), String(path.at(-1))];
  const keys = Object.hasOwn(INSTEAD, section) ? INSTEAD[section] : undefined;
  return keys && Object.hasOwn(keys, key) ? keys[key] : undefined;
}
