import type { PartBox } from "./part-box.js";
import { QuestionForm } from "./question-form.js";

const PAUSE_MS = 1000;
const LONGEST_WAIT_MS = 5000;

/** An exam's question. Each change to a part is saved as a draft, with the time of typing. */
export class ExamForm extends QuestionForm {
  readonly hasUnsubmitted = false;
  private pause?: number;

  override start(): void {
    super.start();
    this.form.addEventListener("change", () => this.outbox.send());
    this.form.addEventListener("keydown", (event) => {
      // Enter would press Save, and so use an attempt that the student may not mean to use.
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      if (event.target.type === "file") return;
      event.preventDefault();
      this.outbox.send();
    });
  }

  handIn(): void {
    // Every change went into the outbox as it was typed.
  }

  protected typed(box: PartBox): void {
    this.withdrawDraft(box);
    if (box.isFilled) this.enqueue({ [box.id]: box.text }, this.sitting.now(), true);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.outbox.send(), this.sitting.isLastMoment ? 0 : PAUSE_MS);
    this.outbox.sendWithin(LONGEST_WAIT_MS);
  }

  /** Without a limit on attempts, Save only sends the drafts sooner. */
  protected submit(boxes: readonly PartBox[]): void {
    const usesAttempts = "usesAttempts" in this.form.dataset;
    for (const box of boxes.filter(({ isRefused }) => usesAttempts || isRefused)) {
      // With its own time, an old text in this tab cannot replace a newer one from another.
      this.enqueue({ [box.id]: box.text }, this.withdrawDraft(box) ?? box.since);
    }
  }

  /** Returns when it was typed, if one was waiting. */
  private withdrawDraft(box: PartBox): number | undefined {
    const drafts = this.lettersOf(box).filter(({ draft }) => draft);
    for (const draft of drafts) this.outbox.remove(draft);
    return drafts.at(-1)?.typedAt;
  }
}
