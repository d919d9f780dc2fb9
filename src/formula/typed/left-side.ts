import { FUNCTIONS } from "../functions.js";
import { TypingError } from "./typing-error.js";

const NAME = String.raw`[⟨<]?\p{L}[\p{L}\p{M}\d_,∞']*[⟩>]?[*∗]?`;
const ORDER = String.raw`(?:\^\(?\d\)?)?`;
const DERIVATIVE = String.raw`[d∂]${ORDER} ?${NAME}/[d∂] ?${NAME}${ORDER}`;
const ARGUMENTS = String.raw`(?: ?\([\p{L}\d_,. ]*\))?`;
const LABEL = new RegExp(`^(?:${DERIVATIVE}|${NAME})${ARGUMENTS}$`, "u");

/** Drops a label such as `T(x) =` or `dy/dx =`. Any other left side changes what the right means. */
export function withoutLeftSide(text: string): string {
  const [whole, side = ""] = /^([^=]*)= ?/.exec(text) ?? [];
  if (whole === undefined) return text;
  const left = side.trim();
  const isCall = left.includes("(") && FUNCTIONS.has(left.replace(/ ?\(.*/, ""));
  if (left === "" || (LABEL.test(left) && !isCall)) return text.slice(whole.length);
  throw new TypingError(
    `it is an equation, with ${left} on the left`,
    "Solve it for what is asked, and type only that side.",
    { start: 0, end: whole.length },
  );
}
