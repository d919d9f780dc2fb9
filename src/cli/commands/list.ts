import { InvalidArgumentError, type Command } from "commander";
import { DIFFICULTIES, searchQuestions } from "../../course/questions/authoring/search.js";
import { listBank } from "../../course/questions/bank.js";
import { CHAPTERS } from "../../course/questions/topics.js";
import { example } from "../example.js";

interface Options {
  readonly topic?: string;
  readonly difficulty?: number;
  readonly topics?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("list or search the questions of the bank")
    .argument("[words...]", "only those with these words, the best match first")
    .option("--topic <topic>", "only those with this topic, or in this chapter's folder")
    .option("--difficulty <level>", "only the easy, medium or hard ones, or 1 to 3", difficultyIn)
    .option("--topics", "lists the chapters and their topics instead")
    .option("--json", "prints JSON")
    .action((words: string[], options: Options) =>
      options.topics ? listTopics(options) : listQuestions(words.join(" "), options),
    );
  example(command, "gradeflux list view factor --topic radiation");
}

function difficultyIn(text: string): number {
  const index = DIFFICULTIES.findIndex((name, at) =>
    [name.toLowerCase(), String(at + 1)].includes(text.toLowerCase()),
  );
  if (index < 0) throw new InvalidArgumentError("Give easy, medium or hard, or 1 to 3.");
  return index + 1;
}

function listQuestions(words: string, options: Options): void {
  const entries = searchQuestions(listBank(), { ...options, words }).map(
    ({ id, title, topics, difficulty }) => ({ id, title, topics, difficulty }),
  );
  if (listBank(options.topic).length === 0)
    console.error(`No question has the topic "${options.topic}". --topics lists the topics.`);
  else if (entries.length === 0) console.error("No question fits. Try fewer words or filters.");
  if (options.json) return console.log(JSON.stringify(entries));
  const width = Math.max(...entries.map(({ id }) => id.length));
  for (const { id, title, difficulty = 0 } of entries) {
    console.log(`${id.padEnd(width)}  ${"*".repeat(difficulty).padEnd(3)}  ${title}`);
  }
}

function listTopics({ json }: Options): void {
  const chapters = CHAPTERS.map((chapter) => ({ ...chapter, topics: Object.keys(chapter.topics) }));
  if (json) return console.log(JSON.stringify(chapters));
  for (const { id, title, topics } of chapters) {
    console.log(`${title} (${id})`);
    for (const topic of topics) console.log(`  ${topic}: ${listBank(topic).length}`);
  }
}
