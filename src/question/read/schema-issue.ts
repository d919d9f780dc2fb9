import type * as z from "zod";
import { suggest } from "../../formula/suggest.js";
import { wayRound } from "./unsupported.js";
import type { YamlPath } from "./yaml-path.js";

type Issue = z.core.$ZodIssue;

interface Explanation {
  readonly path: YamlPath;
  readonly problem: string;
  readonly remedy: string;
  /** The key is at fault, not its value. */
  readonly atKey?: boolean;
}

const KINDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a set of `key: value` lines",
  record: "a set of `key: value` lines",
};

/** The most telling of a schema's complaints, in an author's words. */
export function explainIssue(
  issues: readonly Issue[],
  schema: z.core.$ZodType,
  base: YamlPath,
): Explanation {
  const issue = mostTelling(issues);
  const path = [...base, ...(issue.path as YamlPath)];
  const name = path.findLast((step) => typeof step === "string");
  const subject = name === undefined ? "the file" : `\`${name}\``;

  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const instead = wayRound([...path, key]);
    if (instead)
      return {
        path: [...path, key],
        problem: `\`${key}\` is not supported`,
        remedy: instead,
        atKey: true,
      };
    const remedy = /[\s()]/.test(key)
      ? "Inside `{ }` a comma ends a value: put quotes round one that holds commas."
      : suggest(key, keysAt(schema, issue.path));
    return { path: [...path, key], problem: `unknown key \`${key}\``, remedy, atKey: true };
  }
  if (issue.input === undefined && issue.code !== "custom") {
    return { path, problem: `${subject} is missing`, remedy: `Add \`${name}:\` here.` };
  }
  const expected = expectedKinds(issue);
  if (expected.length > 0) {
    const wantsText = expected.includes("text") && issue.input !== null;
    const remedy = wantsText ? "Put 'quotes' round it." : `Write ${expected.join(" or ")} here.`;
    return { path, problem: `${subject} must be ${expected.join(" or ")}`, remedy };
  }
  return { path, problem: `${subject} cannot be this`, remedy: remedyFor(issue) };
}

/** A misspelt key is also a missing one, and of a union the branch that was meant matters. */
function mostTelling(issues: readonly Issue[]): Issue {
  const [first] = issues as readonly [Issue];
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? first;
  if (issue.code !== "invalid_union") return issue;
  const [meant] = issue.errors
    .filter((branch) => !branch.every((one) => one.path.length === 0 && isWrongKind(one)))
    .sort((a, b) => a.length - b.length);
  if (!meant) return issue;
  const inner = mostTelling(meant);
  return { ...inner, path: [...issue.path, ...inner.path] };
}

function isWrongKind(issue: Issue): boolean {
  return expectedKinds(issue).length > 0;
}

function expectedKinds(issue: Issue): string[] {
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code !== "invalid_union") return [];
  const outermost = issue.errors.flat().filter(({ path }) => path.length === 0);
  return [...new Set(outermost.flatMap(expectedKinds))];
}

function remedyFor(issue: Issue): string {
  if (issue.code === "invalid_value") return `Write one of: ${issue.values.join(", ")}.`;
  if (!/^Too (small|big)/.test(issue.message)) return issue.message;
  const counted = "origin" in issue && { array: " item(s)", string: " character(s)" };
  const noun = (counted && counted[issue.origin as "array" | "string"]) || "";
  if (issue.code === "too_small") {
    return `It needs ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}${noun}.`;
  }
  return issue.code === "too_big" ? `The most is ${issue.maximum}${noun}.` : issue.message;
}

/** The keys that the schema allows at a path. */
function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  const definition = (schema as z.core.$ZodTypes)._zod.def;
  const [step, ...rest] = path;
  switch (definition.type) {
    case "object": {
      const inner = step === undefined ? undefined : definition.shape[String(step)];
      return inner ? keysAt(inner, rest) : Object.keys(definition.shape);
    }
    case "array":
      return keysAt(definition.element, rest);
    case "record":
      return keysAt(definition.valueType, rest);
    case "union":
      return [...new Set(definition.options.flatMap((option) => keysAt(option, path)))];
    case "pipe":
      return [...keysAt(definition.in, path), ...keysAt(definition.out, path)];
    default:
      return "innerType" in definition ? keysAt(definition.innerType, path) : [];
  }
}
