import { readFileSync } from "node:fs";
import { packagePath } from "./package-path.js";

export const PACKAGE = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  readonly version: string;
  readonly description: string;
};
