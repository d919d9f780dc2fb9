import * as z from "zod";
import { InputError } from "../../errors/input-error.js";
import type { YamlFile } from "../../question/read/yaml-file.js";
import type { YamlPath } from "../../question/read/yaml-path.js";
import { endsOnTheDot, readTime } from "../times.js";
import type { Kind, LatePolicy, Rules } from "./assignment.js";

const textOrNumber = z.union([z.string(), z.number()]);

/** The optional keys of an assignment file. */
export const rulesShape = {
  opens: textOrNumber.optional(),
  due: textOrNumber.optional(),
  closes: textOrNumber.optional(),
  late: z
    .strictObject({ penalty: textOrNumber, per: z.enum(["day", "hour"]).optional() })
    .optional(),
  attempts: z.int().min(1).optional(),
  time_limit: textOrNumber.optional(),
  solutions: z.enum(["after_close", "after_release", "after_answer", "never"]).optional(),
  require_units: z.boolean().optional(),
  carried_credit: textOrNumber.optional(),
  instructions: z.string().max(20_000).optional(),
  category: z.union([z.string().trim().min(1).max(100), z.number().transform(String)]).optional(),
};

type Written = z.infer<z.ZodObject<typeof rulesShape>>;

export function readRules(yaml: YamlFile, written: Written, kind: Kind, zone: string): Rules {
  const { late, time_limit: limit, carried_credit: carried, solutions } = written;
  const [opens, due, closes] = (["opens", "due", "closes"] as const).map((key) =>
    readTimeAt(yaml, key, written[key], zone),
  );
  const toTheSecond = (["due", "closes"] as const).filter((key) =>
    endsOnTheDot(String(written[key]), { due, closes }[key]),
  );
  const rules = {
    opens,
    due,
    closes,
    toTheSecond: toTheSecond.length > 0 ? toTheSecond : undefined,
    late: late && readLatePolicy(yaml, late),
    attempts: written.attempts,
    minutes: limit === undefined ? undefined : readMinutes(yaml, limit),
    solutions,
    requireUnits: written.require_units,
    carriedCredit: carried === undefined ? undefined : readShare(yaml, ["carried_credit"], carried),
    instructions: written.instructions,
    category: written.category,
  };
  const clash = clashIn(rules, kind);
  return clash ? yaml.fail([clash.key], clash.problem, clash.remedy) : rules;
}

/** The first two rules that contradict each other, if any do. */
export function clashIn(
  { opens, due, closes, late, solutions }: Rules,
  kind: Kind,
): { key: string; problem: string; remedy: string } | undefined {
  const deadline = due ?? closes;
  if (opens !== undefined && deadline !== undefined && deadline <= opens) {
    const key = due === undefined ? "closes" : "due";
    return {
      key,
      problem: `\`${key}\` is not after \`opens\``,
      remedy: "Correct one of the two times.",
    };
  }
  if (due !== undefined && closes !== undefined && closes < due) {
    return {
      key: "closes",
      problem: "`closes` is before `due`",
      remedy: "Late work is taken from `due` to `closes`.",
    };
  }
  if (late && due === undefined) {
    return {
      key: "late",
      problem: "nothing can be late without a `due` time",
      remedy: "Add `due`, or remove `late`.",
    };
  }
  if (solutions !== "after_answer" || kind === "practice") return undefined;
  return {
    key: "solutions",
    problem: "only practice can show solutions after an answer",
    remedy: "Use after_close, after_release or never.",
  };
}

function readTimeAt(
  yaml: YamlFile,
  key: "opens" | "due" | "closes",
  written: string | number | undefined,
  zone: string,
): number | undefined {
  if (written === undefined) return undefined;
  try {
    return readTime(String(written), zone, key === "opens" ? "start" : "end");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return yaml.fail([key], error.problem, error.remedy);
  }
}

function readLatePolicy(yaml: YamlFile, late: NonNullable<Written["late"]>): LatePolicy {
  return { penalty: readShare(yaml, ["late", "penalty"], late.penalty), per: late.per };
}

function readShare(yaml: YamlFile, path: YamlPath, written: string | number): number {
  const percent = /^(\d+(?:\.\d+)?)\s*%$/.exec(String(written).trim())?.[1];
  const share = typeof written === "number" ? written : Number(percent) / 100;
  if (share >= 0 && share <= 1) return share;
  return yaml.fail(path, `"${written}" is not between 0% and 100%`, "Write it as 10%.");
}

function readMinutes(yaml: YamlFile, written: string | number): number {
  const duration = /^(\d+(?:\.\d+)?)\s*(?:min(?:ute)?s?|(h|hrs?|hours?))?$/i;
  const [, amount, hours] = duration.exec(String(written).trim()) ?? [];
  const minutes = Number(amount) * (hours ? 60 : 1);
  if (minutes > 0) return minutes;
  return yaml.fail(["time_limit"], `"${written}" is no length of time`, "Write 90 min or 1.5 h.");
}
