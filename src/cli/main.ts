#!/usr/bin/env node
import { Command } from "commander";
import { PACKAGE } from "../version.js";
import { explainFailure } from "./failure.js";

const COMMANDS = [
  ...["demo", "init", "list", "show", "mark", "check", "calc"],
  ...[
    "publish",
    "generate",
    "grade",
    "review",
    "regrade",
    "close",
    "release",
    "grading",
    "gradebook",
    "student",
    "access",
  ],
  ...["export", "import", "serve", "backup", "restore"],
];

const { version, description } = PACKAGE;

const program = new Command("gradeflux")
  .description(description)
  .version(version)
  .showHelpAfterError("Add --help for the options and an example.")
  .addHelpText("after", "\nExample:\n  gradeflux init my-course");

// Loading only the command that was asked for keeps the small ones quick. The build bundles each
// file of ./commands into dist/commands.
const asked = COMMANDS.filter((name) => name === process.argv[2]);
for (const name of asked.length > 0 ? asked : COMMANDS) {
  const { define } = (await import(`../../commands/${name}.js`)) as {
    define: (command: Command) => void;
  };
  define(program.command(name));
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  const message = explainFailure(error);
  console.error(message ?? error);
  process.exitCode = message === undefined ? 2 : 1;
}
