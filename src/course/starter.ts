import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../errors/input-error.js";
import { packagePath } from "../package-path.js";
import { writeWhole } from "./papers/generate/staged-folder.js";

const STARTER = packagePath("templates", "starter");

/** Copies the starter course into a folder, unless that would replace anything. */
export async function writeStarter(folder: string): Promise<void> {
  const taken = readdirSync(STARTER, { recursive: true, encoding: "utf8" })
    .filter((name) => name.includes("."))
    .map((name) => join(folder, name))
    .find((file) => existsSync(file));
  if (taken !== undefined) {
    throw new InputError("this file is already there", "Choose a new or empty folder.", {
      file: taken,
    });
  }
  await writeWhole(folder, (stage) => Promise.resolve(cpSync(STARTER, stage, { recursive: true })));
}
