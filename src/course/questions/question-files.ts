import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { suggest } from "../../formula/suggest.js";
import { packagePath } from "../../package-path.js";
import type { QuestionSource } from "../../question/question.js";
import { YamlFile } from "../../question/read/yaml-file.js";
import type { YamlPath } from "../../question/read/yaml-path.js";
import { readTextFile, readUserFile } from "../text-file.js";

const BANK = packagePath("question-bank");
const YAML_FILE = /\.ya?ml$/i;

/** Every YAML file in a folder and those below it, but for the `._` companions that macOS leaves. */
export function yamlFilesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => YAML_FILE.test(name) && !basename(name).startsWith("._"))
    .sort()
    .map((name) => join(folder, name));
}

let knownIds: readonly string[] | undefined;

export function bankIds(): readonly string[] {
  return (knownIds ??= yamlFilesIn(BANK).map(idOf));
}

/** A question of the bank by its id, or a file by its path from a folder. */
export function findQuestion(reference: string, fromFolder = "."): QuestionSource {
  if (isPath(reference))
    return readQuestionFile(isAbsolute(reference) ? reference : join(fromFolder, reference));
  // Not by asking the disk: on Windows and macOS, `Fins/Pin-Fin` would become a second id.
  if (bankIds().includes(reference)) return readQuestionFile(join(BANK, `${reference}.yaml`));
  const remedy = `${suggest(reference, bankIds(), "gradeflux list")} A file of your own is written ./name.yaml.`;
  throw new InputError(`the bank has no question \`${reference}\``, remedy);
}

/**
 * For an assignment in `folder`, whose files must lie in the course's folder: its own, or the one
 * above it in which the command is run.
 */
export function findCourseQuestion(reference: string, folder: string): QuestionSource {
  const file = resolve(folder, reference);
  const courseFolder = isInside(realpathSync("."), realpathSync(folder)) ? "." : folder;
  if (isPath(reference) && leaves(courseFolder, file) && leaves(BANK, file)) {
    throw new InputError(
      "this question is outside the course's folder",
      "Copy it there, or run the command in a folder that holds both it and the assignment.",
    );
  }
  return findQuestion(reference, folder);
}

/** Whether the file lies outside the folder, once symbolic links are followed. */
function leaves(folder: string, file: string): boolean {
  if (!existsSync(file)) return !isInside(folder, file);
  return !isInside(realpathSync(folder), realpathSync(file));
}

export function isPath(reference: string): boolean {
  return YAML_FILE.test(reference) || reference.startsWith(".") || isAbsolute(reference);
}

export function readQuestionFile(path: string): QuestionSource {
  const text = readTextFile(path);
  const id = idOf(path);
  const file = isInside(BANK, path) && isAbsolute(path) ? `question-bank/${id}.yaml` : path;
  const images = text.includes("image") ? readImages(new YamlFile(file, text), dirname(path)) : [];
  return { id, file, text, ...(images.length > 0 && { images: Object.fromEntries(images) }) };
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(resolve(folder), resolve(path));
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

function idOf(path: string): string {
  if (!isInside(BANK, path)) return basename(path, extname(path));
  return relative(BANK, path).replaceAll(sep, "/").replace(YAML_FILE, "");
}

/** Images become part of the question's version, so that an issued paper never changes. */
function readImages(yaml: YamlFile, folder: string): [string, string][] {
  return imageNames(yaml.value, []).map(([name, path]) => {
    const file = resolve(folder, name);
    if (leaves(folder, file)) {
      yaml.fail(
        path,
        "the image is outside the question's folder",
        "Copy it to that folder or one below.",
      );
    }
    if (!existsSync(file))
      yaml.fail(path, `there is no image \`${name}\``, "Put it beside the question.");
    return [name, readUserFile(file).toString("base64")];
  });
}

export function imageNames(value: unknown, path: YamlPath): [string, YamlPath][] {
  if (typeof value === "object" && value !== null) {
    return Object.entries(value).flatMap(([key, item]) => imageNames(item, [...path, key]));
  }
  const holder = path.at(path.at(-3) === "images" ? -4 : -2);
  const isImage = path.at(-1) === "image" && String(holder).endsWith("figure");
  return isImage && typeof value === "string" && !value.startsWith("data:") ? [[value, path]] : [];
}
