import { InputError } from "../../errors/input-error.js";
import { suggest } from "../../formula/suggest.js";
import { describeDimension } from "../../quantity/dimension.js";
import { convertsTo, parseUnit, UnitError, type Unit } from "../../quantity/unit.js";
import type { Given, Question } from "../question.js";
import { restate, splitQuantity } from "../read/givens.js";
import type { GivenValues } from "../variant.js";

/** Reads givens that a user fixes by hand: `D` as "80 mm", a row `metal` as "copper". */
export function readSettings(
  question: Question,
  set: Readonly<Record<string, string>>,
): GivenValues {
  const { givens, source } = question;
  // Rows come first, so that one of their cells can be set too.
  const settings = Object.entries(set).sort(([a], [b]) => a.length - b.length);
  return settings.reduce<GivenValues>((fixed, [path, text]) => {
    const fail = (problem: string, remedy: string): never => {
      throw new InputError(`cannot set ${path} to "${text}": ${problem}`, remedy, {
        file: source.file,
      });
    };
    const given = givens.find(({ name, units }) => name === path || units.has(path));
    if (!given)
      return fail(
        "there is no such given",
        suggest(
          path,
          givens.map(({ name }) => name),
        ),
      );
    const unit = given.units.get(path);
    return {
      ...fixed,
      ...(unit ? { [path]: readNumber(text, unit, fail) } : findRow(given, text.trim(), fail)),
    };
  }, {});
}

type Fail = (problem: string, remedy: string) => never;

function readNumber(text: string, unit: Unit, fail: Fail): number {
  const remedy =
    unit.text === "1" ? "Write a number." : `Write a number, with a unit such as ${unit.text}.`;
  const [value, written] = splitQuantity(text) ?? fail("it is not a number", remedy);
  try {
    const own = written ? parseUnit(written) : unit;
    if (convertsTo(own, unit)) return restate(value, own, unit);
  } catch (error) {
    if (error instanceof UnitError) fail(error.message, error.remedy);
    throw error;
  }
  return fail(`it must be ${describeDimension(unit.dimension)}`, remedy);
}

function findRow({ options }: Given, word: string, fail: Fail): GivenValues {
  const rows = "from" in options ? [] : options;
  const words = rows
    .flatMap((row) => Object.values(row))
    .filter((cell) => typeof cell === "string");
  return (
    rows.find((row) => Object.values(row).includes(word)) ??
    fail("no row has that name", suggest(word, words))
  );
}
