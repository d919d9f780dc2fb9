import { post } from "../common/post.js";
import { whenSteady } from "../common/steady.js";

const DELAY_MS = 300;

interface Reading {
  readonly kind: string;
  readonly readAs?: string;
  readonly problem?: string;
  /** A formula, typeset by the server. */
  readonly html?: string;
}

/** The line under a box that says how its text is read. */
export class LiveReading {
  private timer?: number;
  private request?: AbortController;

  constructor(
    private readonly line: HTMLElement,
    private readonly address: string,
    private readonly fields: { readonly variant: string; readonly part: string },
  ) {}

  read(typed: string): void {
    this.stop();
    const { signal } = (this.request = new AbortController());
    const ask = async (): Promise<void> => {
      const reading = await post(this.address, { ...this.fields, typed }, undefined, { signal })
        .then((response) => response.json() as Promise<Reading>)
        .catch(() => undefined);
      await whenSteady();
      if (!signal.aborted) this.show(reading);
    };
    this.timer = setTimeout(() => void ask(), DELAY_MS);
  }

  clear(): void {
    this.stop();
    this.show();
  }

  /** A browser has few connections, and saving needs them more than an outdated reading does. */
  private stop(): void {
    clearTimeout(this.timer);
    this.request?.abort();
  }

  private show({ kind, readAs, problem = "", html }: Partial<Reading> = {}): void {
    this.line.classList.toggle("unreadable", kind === "unreadable");
    if (!html) {
      this.line.textContent = readAs ? `Reads as ${readAs}` : problem;
      return;
    }
    const [typeset, plain] = [document.createElement("span"), document.createElement("span")];
    typeset.innerHTML = html;
    typeset.setAttribute("aria-hidden", "true");
    plain.textContent = readAs ?? "";
    plain.className = "unseen";
    this.line.replaceChildren("Reads as ", typeset, plain);
  }
}
