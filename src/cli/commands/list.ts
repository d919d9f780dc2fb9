import type { Command } from "commander";
import { listBank } from "../../course/questions/bank.js";
import { example } from "../example.js";

export function define(command: Command): void {
  command
    .description("list the questions of the bank")
    .option("--topic <topic>", "only those with this topic, or in this folder")
    .option("--json", "prints JSON")
    .action(({ topic, json }: { topic?: string; json?: boolean }) => {
      const entries = listBank(topic);
      if (entries.length === 0)
        console.error(`No question has the topic "${topic}". Leave --topic out to see them all.`);
      if (json) return console.log(JSON.stringify(entries));
      const width = Math.max(...entries.map(({ id }) => id.length));
      for (const { id, title, difficulty = 0 } of entries) {
        console.log(`${id.padEnd(width)}  ${"*".repeat(difficulty).padEnd(3)}  ${title}`);
      }
    });
  example(command, "gradeflux list --topic radiation");
}
