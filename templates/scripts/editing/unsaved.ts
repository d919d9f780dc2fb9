import { keepDraft, readDraft } from "./drafts.js";

/** With `over`, text that is taken up days later still meets what a colleague saved meanwhile. */
const KEPT = ["id", "text", "over"];

/** Keeps what is typed in the browser until the server has it. */
export class Unsaved {
  readonly #key: string;
  /** Empty where the page came back with text that was sent but not saved. */
  readonly #saved: string;

  constructor(private readonly form: HTMLFormElement) {
    this.#key = form.dataset.draft ?? "";
    this.#saved = "posted" in form.dataset ? "" : this.#fields();
  }

  /** Whether there was anything to put back. */
  restore(): boolean {
    const kept = this.#saved ? readDraft(this.#key)?.text : undefined;
    if (kept) this.#fill(kept);
    this.keep();
    return kept !== undefined && kept !== this.#saved;
  }

  keep(): void {
    keepDraft(this.#key, { text: this.#fields(), over: this.#saved });
  }

  discard(): void {
    this.#fill(this.#saved);
    this.keep();
  }

  forget(): void {
    keepDraft(this.#key, { text: "", over: "" });
  }

  #fields(): string {
    return JSON.stringify(KEPT.map((name) => fieldOf(this.form, name).value));
  }

  #fill(fields: string): void {
    const values = JSON.parse(fields) as string[];
    KEPT.forEach((name, index) => (fieldOf(this.form, name).value = values[index] ?? ""));
  }
}

export function fieldOf(form: HTMLFormElement, name: string): { value: string } {
  return form.elements.namedItem(name) as HTMLInputElement;
}
