import * as z from "zod";
import { InputError } from "../../errors/input-error.js";
import type { YamlFile } from "../../question/read/yaml-file.js";
import type { YamlPath } from "../../question/read/yaml-path.js";
import { endsOnTheDot, readTime } from "../times.js";
import type { Dates, Kind, LatePolicy, Rules, SectionDates } from "./assignment.js";
import { bySectionName, DATE_KEYS, rulesFor, sectionKey } from "./sections.js";

const textOrNumber = z.union([z.string(), z.number()]);

const datesShape = {
  opens: textOrNumber.optional(),
  due: textOrNumber.optional(),
  closes: textOrNumber.optional(),
};

/** The optional keys of an assignment file. */
export const rulesShape = {
  ...datesShape,
  sections: z.record(z.string(), z.strictObject(datesShape)).optional(),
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

interface Clash {
  readonly path: YamlPath;
  readonly problem: string;
  readonly remedy: string;
}

export function readRules(yaml: YamlFile, written: Written, kind: Kind, zone: string): Rules {
  const { late, time_limit: limit, carried_credit: carried, solutions } = written;
  const rules = {
    ...readDates(yaml, [], written, zone),
    sections: readSections(yaml, written.sections, zone),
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
  return clash ? yaml.fail(clash.path, clash.problem, clash.remedy) : rules;
}

/** The first two rules that contradict each other, if any do. */
export function clashIn(rules: Rules, kind: Kind): Clash | undefined {
  const ofSections = (rules.sections ?? []).map((own) => clashInSection(rules, own, kind));
  return clashInGroup(rules, kind) ?? ofSections.find(Boolean);
}

function clashInSection(rules: Rules, own: SectionDates, kind: Kind): Clash | undefined {
  const path = ["sections", own.section];
  if (kind === "exam" && rules.opens === undefined && own.opens !== undefined) {
    return {
      path,
      problem: `section ${own.section} has \`opens\`, but the exam has none and so is on paper only`,
      remedy: "Give the exam an `opens` time too. It holds for students in no listed section.",
    };
  }
  const clash = clashInGroup(rulesFor(rules, own.section), kind);
  return (
    clash && {
      path,
      problem: `for section ${own.section}, ${clash.problem}`,
      remedy: `${clash.remedy} A date that the section leaves out is the class's.`,
    }
  );
}

function clashInGroup(
  { opens, due, closes, late, solutions }: Rules,
  kind: Kind,
): Clash | undefined {
  const deadline = due ?? closes;
  if (opens !== undefined && deadline !== undefined && deadline <= opens) {
    const key = due === undefined ? "closes" : "due";
    return {
      path: [key],
      problem: `\`${key}\` is not after \`opens\``,
      remedy: "Correct one of the two times.",
    };
  }
  if (due !== undefined && closes !== undefined && closes < due) {
    return {
      path: ["closes"],
      problem: "`closes` is before `due`",
      remedy: "Late work is taken from `due` to `closes`.",
    };
  }
  if (late && due === undefined) {
    return {
      path: ["late"],
      problem: "nothing can be late without a `due` time",
      remedy: "Add `due`, or remove `late`.",
    };
  }
  if (solutions !== "after_answer" || kind === "practice") return undefined;
  return {
    path: ["solutions"],
    problem: "only practice can show solutions after an answer",
    remedy: "Use after_close, after_release or never.",
  };
}

export function readSections(
  yaml: YamlFile,
  written: Written["sections"],
  zone: string,
): SectionDates[] | undefined {
  const seen = new Set<string>();
  const sections = Object.entries(written ?? {}).map(([section, dates]) => {
    const path = ["sections", section];
    if (section.trim() === "")
      yaml.fail(path, "this section has no name", "Name it as the roster does.");
    if (seen.has(sectionKey(section)))
      yaml.fail(path, `section ${section} is listed twice`, "Keep one of the two.");
    if (Object.keys(dates).length === 0)
      yaml.fail(path, `section ${section} has no dates`, "Give it `opens`, `due` or `closes`.");
    seen.add(sectionKey(section));
    return { section, ...readDates(yaml, path, dates, zone) };
  });
  return sections.length > 0 ? sections.sort(bySectionName) : undefined;
}

function readDates(
  yaml: YamlFile,
  path: YamlPath,
  written: Pick<Written, keyof typeof datesShape>,
  zone: string,
): Dates {
  const [opens, due, closes] = DATE_KEYS.map((key) =>
    readTimeAt(yaml, [...path, key], written[key], zone),
  );
  const toTheSecond = (["due", "closes"] as const).filter((key) =>
    endsOnTheDot(String(written[key]), { due, closes }[key]),
  );
  return { opens, due, closes, toTheSecond: toTheSecond.length > 0 ? toTheSecond : undefined };
}

function readTimeAt(
  yaml: YamlFile,
  path: YamlPath,
  written: string | number | undefined,
  zone: string,
): number | undefined {
  if (written === undefined) return undefined;
  try {
    return readTime(String(written), zone, path.at(-1) === "opens" ? "start" : "end");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return yaml.fail(path, error.problem, error.remedy);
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
