import type { PartBox } from "./part-box.js";
import { QuestionForm } from "./question-form.js";
import { readStored, store } from "../common/storage.js";

const TYPING_PAUSE_MS = 3000;

interface Draft {
  readonly text: string;
  /** On the server's clock. Drafts from version 0.1 have none. */
  readonly typedAt?: number;
}

/** A question of homework or practice. What is typed stays in the browser until it is submitted. */
export class HomeworkForm extends QuestionForm {
  private readonly drafts = new Map<PartBox, Draft>();

  get hasUnsubmitted(): boolean {
    return this.drafts.size > 0;
  }

  handIn(sparingTyping = false): void {
    // Half a number would use an attempt. What is typed at the very end is kept for the staff.
    const isBeingTyped = ({ element, since }: PartBox): boolean =>
      element.contains(document.activeElement) && this.sitting.now() < since + TYPING_PAUSE_MS;
    const drafts = [...this.drafts].filter(([box]) => !(sparingTyping && isBeingTyped(box)));
    if (drafts.length === 0) return;
    const typedAt = Math.max(...drafts.map(([, draft]) => draft.typedAt ?? this.sitting.now()));
    this.enqueue(Object.fromEntries(drafts.map(([box, { text }]) => [box.id, text])), typedAt);
    for (const [box] of drafts) this.keep(box);
  }

  protected override restore(box: PartBox): void {
    super.restore(box);
    const draft = readStored<Draft>(this.keyOf(box));
    if (!draft?.text.trim() || draft.text === box.saved) return this.keep(box);
    if (box.isOpen) {
      box.text = draft.text;
      this.keep(box, draft);
      this.say("Your draft is back. It is not sent yet.");
    } else if (this.sitting.isClosed && this.sitting.sends === "at-the-end") {
      this.keep(box, draft);
    } else {
      box.note(`You typed “${draft.text}” here, and did not submit it.`);
    }
  }

  protected typed(box: PartBox): void {
    const lastSent = this.lettersOf(box).at(-1)?.answers[box.id] ?? box.saved;
    const isNew = box.isFilled && box.text !== lastSent;
    this.keep(box, isNew ? { text: box.text, typedAt: this.sitting.now() } : undefined);
    this.say("");
  }

  protected submit(filled: readonly PartBox[]): void {
    // The last text of a written part counts, and another device may have sent a newer one.
    const news = filled.filter((box) => !box.isWritten || !this.idleBoxes.includes(box));
    const boxes = news.length > 0 ? news : filled;
    const isRepeat = boxes.every((box) => this.lettersOf(box).at(-1)?.answers[box.id] === box.text);
    const answers = Object.fromEntries(boxes.map(({ id, text }) => [id, text]));
    if (!isRepeat) this.enqueue(answers, this.sitting.now());
    for (const box of boxes) this.keep(box);
  }

  /** Without a draft, it forgets the one that the box had. */
  private keep(box: PartBox, draft?: Draft): void {
    if (draft) this.drafts.set(box, draft);
    else this.drafts.delete(box);
    store(this.keyOf(box), draft);
  }

  private keyOf(box: PartBox): string {
    return `gradeflux-draft:${this.form.dataset["draft"]}:${box.id}`;
  }
}
