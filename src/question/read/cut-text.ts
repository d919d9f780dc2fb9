import { InputError } from "../../errors/input-error.js";
import type { YamlFile } from "./yaml-file.js";
import type { YamlPath } from "./yaml-path.js";

const TEXT_KEYS = ["title", "text", "ask", "say", "alt", "label", "name", "instructions"];

/** Warnings of text that YAML has cut short at a ` #`, as in `wall #2`. They are not thrown. */
export function cutTexts(yaml: YamlFile): InputError[] {
  return yaml
    .scalars()
    .filter(
      ({ path, source, comment }) => comment && isText(yaml, path) && continues(source, comment),
    )
    .map(
      ({ path, comment = "" }) =>
        new InputError(
          `the text ends at the #, and \`${comment.trim()}\` is taken for a comment`,
          "Put 'quotes' round the whole text. If it is a comment, give it a line of its own.",
          yaml.place(path),
        ),
    );
}

function isText(yaml: YamlFile, path: YamlPath): boolean {
  const key = path.findLast((step) => typeof step === "string") ?? "";
  if (key === "answer") return yaml.at([...path.slice(0, -1), "type"]) === "written";
  return TEXT_KEYS.includes(key) || key === "options" || key === "topics";
}

/** A comment has a space after its #, and stands apart or follows a finished text. */
function continues(text: string, comment: string): boolean {
  if (/^\s+#\d|^ # \d/.test(comment)) return true;
  if (/[.?!]$/.test(text)) return false;
  return /^\s+#[^\s#]|^ # (?:of |.*[.?]\s*$)/.test(comment);
}
