import type { Element } from "@xmldom/xmldom";
import seedrandom from "seedrandom";
import type { Notify } from "../../lms/deal.js";
import { columnName, LeftOutError, ROW, type DatasetRow } from "./imported.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";

export interface Datasets {
  /** `row.x` by the name of each wildcard. */
  readonly paths: ReadonlyMap<string, string>;
  readonly rows: readonly DatasetRow[];
}

/** The most that Moodle's editor allows. */
const DRAWN_ROWS = 100;
const MOST_ROWS = 2000;

/** The rows that Moodle gives to students: the nth item of every wildcard. */
export function readDatasets(question: Element, notify: Notify): Datasets {
  const definitions = childrenOf(childOf(question, "dataset_definitions"), "dataset_definition");
  const paths = new Map<string, string>();
  const columns = new Map<string, Map<number, number>>();
  const hasItems = definitions.some((definition) => itemsOf(definition).length > 0);
  for (const definition of definitions) {
    const wildcard = textOf(definition, "name");
    const column = columnName(wildcard, new Set(columns.keys()));
    paths.set(wildcard, `${ROW}.${column}`);
    columns.set(column, hasItems ? storedItems(definition) : drawnItems(definition));
  }
  if (columns.size === 0) return { paths, rows: [] };
  if (!hasItems) notify(`no rows were stored, so ${DRAWN_ROWS} were drawn from the ranges`);

  const all = [...columns.values()];
  const numbers = [...new Set(all.flatMap((items) => [...items.keys()]))].sort((a, b) => a - b);
  const whole = numbers.filter((number) => all.every((items) => items.has(number)));
  if (whole.length === 0) throw new LeftOutError("no stored row has a value for every wildcard");
  if (whole.length > MOST_ROWS) throw new LeftOutError(`it has over ${MOST_ROWS} stored rows`);
  if (whole.length < numbers.length) {
    notify(`only ${whole.length} of ${numbers.length} stored rows have a value for every wildcard`);
  }
  const row = (number: number): DatasetRow =>
    Object.fromEntries([...columns].map(([name, items]) => [name, items.get(number) ?? NaN]));
  return { paths, rows: whole.map(row) };
}

function itemsOf(definition: Element): Element[] {
  return childrenOf(childOf(definition, "dataset_items"), "dataset_item");
}

function storedItems(definition: Element): Map<number, number> {
  const count = numberIn(textOf(definition, "itemcount")) || Infinity;
  const items = itemsOf(definition).map((item, index): [number, number] => [
    numberIn(textOf(item, "number")) || index + 1,
    numberIn(textOf(item, "value")),
  ]);
  const usable = items.filter(([, value]) => !Number.isNaN(value)).sort(([a], [b]) => a - b);
  return new Map(usable.slice(0, count));
}

function drawnItems(definition: Element): Map<number, number> {
  const name = textOf(definition, "name");
  const [least = NaN, most = NaN, decimals = NaN] = ["minimum", "maximum", "decimals"].map((key) =>
    numberIn(textOf(definition, key)),
  );
  const isLog = textOf(definition, "distribution") === "loguniform";
  if (!(least <= most) || (isLog && least <= 0)) {
    throw new LeftOutError(`{${name}} has neither stored values nor a range`);
  }
  const random = seedrandom.alea(name);
  const draw = (): number =>
    isLog ? least * (most / least) ** random() : least + (most - least) * random();
  const places = Math.min(Math.max(decimals || 0, 0), 12);
  return new Map(Array.from({ length: DRAWN_ROWS }, (_, n) => [n, Number(draw().toFixed(places))]));
}
