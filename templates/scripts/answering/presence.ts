import { post } from "../common/post.js";
import type { AnswerPage } from "./answer-page.js";

const EVERY_MS = 30_000;

/** Tells the staff that this exam page is alive, and learns of more time that they have given. */
export function reportPresence(page: AnswerPage): void {
  const { sitting } = page;
  if (sitting.sends === "never") return;

  async function send(report: "fine" | "stuck" | "left"): Promise<void> {
    if (sitting.isClosed) return;
    try {
      const address = sitting.address("presence");
      const reply = await post(address, { report }, EVERY_MS, { keepalive: true });
      const { ends } = (await reply.json()) as { ends?: number };
      if (ends !== sitting.ends && report !== "left") await sitting.ask();
    } catch {
      // The staff see the silence. Saving has its own retries and warnings.
    }
  }

  const beat = (): void => void send(page.isStuck || page.refusals > 0 ? "stuck" : "fine");
  window.addEventListener("pagehide", () => void send("left"));
  for (const name of ["pageshow", "online"]) window.addEventListener(name, beat);
  setInterval(beat, EVERY_MS);
}
