import { post, Refused } from "../common/post.js";
import type { Sitting } from "./sitting.js";
import { whenSteady } from "../common/steady.js";
import { readAllStored, store } from "../common/storage.js";

const RETRY_MS = 3000;

/** Answers on their way to the server. */
export interface Letter {
  /** A retry keeps it, and so is never a new attempt. */
  readonly key: string;
  readonly question: number;
  readonly variant: number;
  readonly answers: Readonly<Record<string, string>>;
  /** On the server's clock. */
  readonly typedAt: number;
  readonly draft: boolean;
}

export type Outcome =
  | { readonly kind: "saved"; readonly changes: string }
  | { readonly kind: "kept" | "refused"; readonly message: string };

export type Obstacle = "offline" | "server" | "signed-out";

/** Holds each letter, across reloads, until the server has dealt with it. None waits for another. */
export class Outbox {
  /** Why letters are not getting through. */
  obstacle?: Obstacle;
  private readonly waiting: Set<Letter>;
  private readonly underWay = new Set<Letter>();
  private readonly prefix: string;
  private timer?: number;

  /** `report` is called after each try, with an outcome if that was the last. */
  constructor(
    private readonly sitting: Sitting,
    private readonly report: (letter: Letter, outcome?: Outcome) => void,
  ) {
    this.prefix = `gradeflux-outbox:${sitting.owner}:`;
    const left = readAllStored<Letter>(this.prefix);
    this.waiting = new Set(left.sort((one, other) => one.typedAt - other.typedAt));
  }

  /** Oldest first. */
  get letters(): Letter[] {
    return [...this.waiting];
  }

  add(content: Omit<Letter, "key">): void {
    const letter = { ...content, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    this.waiting.add(letter);
    store(this.prefix + letter.key, letter);
  }

  remove(letter: Letter): void {
    this.waiting.delete(letter);
    store(this.prefix + letter.key);
    if (this.waiting.size === 0) this.obstacle = undefined;
  }

  send(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const letter of this.waiting) if (!this.underWay.has(letter)) void this.deliver(letter);
  }

  /** An earlier call that is still waiting keeps its time, so steady typing is saved too. */
  sendWithin(delay: number): void {
    this.timer ??= setTimeout(() => this.send(), delay);
  }

  /** Requests under way end with the page, so all go again in a way that outlives it. */
  sendOnLeaving(): void {
    for (const letter of this.waiting) void this.deliver(letter, true);
  }

  private async deliver(letter: Letter, keepalive = false): Promise<void> {
    const { key, question, variant, typedAt, answers, draft } = letter;
    const fields = new URLSearchParams({ key, variant: `${variant}`, typedAt: `${typedAt}` });
    // The boxes take no typing once the page knows that it has ended.
    fields.set("seemedOpen", "yes");
    if (draft) fields.set("draft", "yes");
    for (const [part, text] of Object.entries(answers)) fields.set(`answer.${part}`, text);

    this.underWay.add(letter);
    const address = this.sitting.address(`questions/${question}`);
    const result = await post(address, fields, undefined, { keepalive })
      .then(async (reply): Promise<Outcome> => ({ kind: "saved", changes: await reply.text() }))
      .catch(meaningOf);
    await whenSteady();
    this.underWay.delete(letter);

    const isWanted = this.waiting.has(letter);
    if (typeof result !== "string") {
      this.obstacle = undefined;
      this.remove(letter);
      if (isWanted || result.kind === "saved") this.report(letter, result);
    } else if (isWanted) {
      this.obstacle = result;
      if (result === "signed-out") void this.sitting.ask();
      this.sendWithin(RETRY_MS);
      this.report(letter);
    }
  }
}

/** Only our own server's "no" is final. A proxy's or a hotel network's has no code. */
function meaningOf(error: unknown): Outcome | Obstacle {
  if (!(error instanceof Refused)) return "offline";
  const { status, code, message } = error;
  if (status === 401 || code === "forgery" || code === "not-allowed") return "signed-out";
  if (status >= 500 || status === 429 || !code) return "server";
  return { kind: code === "kept-for-review" ? "kept" : "refused", message };
}
