import type { Letter, Outbox, Outcome } from "./outbox.js";
import { PartBox } from "./part-box.js";
import type { Sitting } from "./sitting.js";

/** A question's boxes, and what the server's replies do to them. Subclasses decide when to send. */
export abstract class QuestionForm {
  readonly variant: number;
  readonly boxes: readonly PartBox[];
  protected readonly question: number;

  constructor(
    protected readonly form: HTMLFormElement,
    protected readonly sitting: Sitting,
    protected readonly outbox: Outbox,
  ) {
    this.question = Number(form.dataset["question"]);
    this.variant = Number(form.dataset["variant"]);
    const address = sitting.address(`questions/${this.question}/reading`);
    const parts = [...form.querySelectorAll<HTMLElement>(".part")];
    this.boxes = parts.map((part) => new PartBox(part, address, this.variant));
  }

  /** Brings back what was left in this browser, and begins to listen. */
  start(): void {
    for (const box of this.boxes) {
      box.since = this.sitting.now();
      const typed = (): void => {
        box.since = this.sitting.now();
        box.showEdit();
        this.typed(box);
      };
      // On a slow line, typing can begin before this script arrives.
      if (box.isEdited) typed();
      else this.restore(box);
      box.element.addEventListener("input", ({ target }) => {
        if (!(target instanceof HTMLInputElement && target.type === "file")) typed();
      });
    }
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.sitting.isOver) return;
      const filled = this.boxes.filter((box) => box.isOpen && box.isFilled);
      const hasFiles = this.form.querySelector(".files") !== null;
      const idle = hasFiles ? "Your files are handed in already." : "There is no answer to send.";
      this.say(filled.length > 0 ? "" : idle);
      if (filled.length > 0) this.submit(filled);
      this.outbox.send();
    });
  }

  /** Something is typed that is neither saved nor in the outbox. */
  abstract get hasUnsubmitted(): boolean;

  /** Puts all of that in the outbox, except perhaps for what is still being typed. */
  abstract handIn(sparingTyping?: boolean): void;

  protected abstract typed(box: PartBox): void;

  protected abstract submit(boxes: readonly PartBox[]): void;

  protected restore(box: PartBox): void {
    const waiting = this.lettersOf(box).at(-1)?.answers[box.id];
    if (waiting !== undefined && box.isOpen) box.text = waiting;
  }

  /** Those that hold nothing but what the server has. */
  get idleBoxes(): PartBox[] {
    return this.boxes.filter((box) => box.text === box.saved && this.lettersOf(box).length === 0);
  }

  /** Called once the letter has left the outbox, and the reply's changes are shown. */
  settle({ answers }: Letter, outcome: Outcome): void {
    for (const box of this.boxes.filter(({ id }) => Object.keys(answers).includes(id))) {
      const text = answers[box.id];
      if (outcome.kind === "saved") {
        // The server may have a later answer, from another device.
        if (box.text === text && this.lettersOf(box).length === 0) box.text = box.saved;
      } else if (text !== box.saved) {
        box.isRefused = outcome.kind === "refused";
        box.note(`${box.isRefused ? `Not saved: “${text}”. ` : ""}${outcome.message}`);
      }
    }
  }

  lock(isLocked: boolean): void {
    for (const box of this.boxes) box.lock(isLocked);
    for (const button of this.form.querySelectorAll("button")) button.disabled = isLocked;
  }

  showSending(): void {
    const letters = this.outbox.letters.filter(({ variant }) => variant === this.variant);
    const isStuck = letters.length > 0 && this.outbox.obstacle !== undefined;
    const isSending = letters.some(({ draft }) => !draft);
    const line = this.form.querySelector(".sending");
    if (!line || !(isStuck || isSending || line.classList.contains("busy"))) return;
    const offline = this.outbox.obstacle === "offline" ? " There is no connection." : "";
    this.say(isStuck ? `Not saved.${offline}` : isSending ? "Sending…" : "");
    line.classList.toggle("busy", isStuck || isSending);
    line.classList.toggle("failed", isStuck);
  }

  protected lettersOf({ id }: PartBox): Letter[] {
    return this.outbox.letters.filter(
      ({ variant, answers }) => variant === this.variant && Object.keys(answers).includes(id),
    );
  }

  protected enqueue(answers: Letter["answers"], typedAt: number, draft = false): void {
    this.outbox.add({ question: this.question, variant: this.variant, answers, typedAt, draft });
  }

  protected say(text: string): void {
    const line = this.form.querySelector(".sending");
    if (line && line.textContent !== text) line.textContent = text;
  }
}
