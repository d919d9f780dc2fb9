import { readFileSync } from "node:fs";
import type { Locator } from "playwright-core";
import { Client } from "../../../test/server/client.js";
import { expectAccessible, expectText, openPage } from "../browser.js";

/** Someone with a phone of their own, who finds their way by the words on each page. */
export async function newPerson(url: string) {
  const page = await openPage(new Client(url), { viewport: { width: 375, height: 740 } });
  const link = (name: string | RegExp) => page.getByRole("link", { name }).first();
  const button = (name: string) => page.getByRole("button", { name }).first();

  async function load(action: () => Promise<unknown>) {
    await Promise.all([page.waitForEvent("load"), action()]);
  }
  return {
    page,
    link,
    button,
    load,
    /** Follows each link in turn. */
    async follow(...names: (string | RegExp)[]) {
      for (const name of names) await load(() => link(name).click());
    },
    /** Follows the course's name at the top of the page, and then these links. */
    async fromHome(...names: (string | RegExp)[]) {
      await this.follow(/^Heat Transfer$/, ...names);
    },
    press: (name: string) => load(() => button(name).click()),
    /** Fills in boxes by the first words of their labels. */
    async fill(boxes: Record<string, string>, within: Locator = page.locator("main")) {
      for (const [label, text] of Object.entries(boxes))
        await within.getByLabel(new RegExp(`^\\s*${label}`)).fill(text);
    },
    /** Waits for the text. Given a name, it also checks the page with axe. */
    async see(text: string | RegExp, name?: string) {
      await expectText(page.locator("main"), text);
      if (name) await expectAccessible(page, `term-${name}`);
    },
    async download(target: Locator) {
      const [file] = await Promise.all([page.waitForEvent("download"), target.click()]);
      return readFileSync(await file.path(), "utf8");
    },
  };
}

export type Person = Awaited<ReturnType<typeof newPerson>>;

export interface Term extends Record<"instructor" | "ta" | "zoe" | "sam" | "amara", Person> {
  /** Moves the server's clock to a time in the course's zone, which is UTC. */
  skipTo(time: string): void;
}

export function file(name: string, content: string | Buffer, mimeType = "text/plain") {
  return { name, mimeType, buffer: Buffer.from(content) };
}
