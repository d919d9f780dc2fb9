import { InputError } from "../../errors/input-error.js";

export class TexError extends InputError {
  override name = "TexError";

  constructor(
    readonly tex: string,
    reason: string,
    remedy = "Correct the TeX. For a dollar sign, write \\$.",
  ) {
    const plain = tex.replace(/\\class\{value\}/g, "").replace(/\s+/g, " ");
    const shown = plain.length > 60 ? `${plain.slice(0, 60)}…` : plain;
    super(`cannot typeset $${shown}$: ${reason}`, remedy);
  }
}
