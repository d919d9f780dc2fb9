import { posix } from "node:path";
import { zipSync } from "fflate";
import { InputError } from "../../../errors/input-error.js";
import type { QuestionSource } from "../../../question/question.js";
import { YamlFile } from "../../../question/read/yaml-file.js";
import { decodeText } from "../../text-file.js";
import { imageNames } from "../question-files.js";

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const YAML_FILE = /\.ya?ml$/i;

/** Each YAML file as a question, with all the other files as the images that it may name. */
export function readUploads(files: readonly NamedFile[]): QuestionSource[] {
  const stem = (name: string): string => name.replace(YAML_FILE, "");
  const twin = files.find(
    ({ name }, index) => files.findIndex((file) => stem(file.name) === stem(name)) < index,
  );
  if (twin) throw new InputError(`two files are named ${stem(twin.name)}`, "Rename one of them.");

  const questions = files.filter(({ name }) => YAML_FILE.test(name));
  if (questions.length === 0) {
    throw new InputError("no question was sent", "Choose at least one .yaml file.");
  }
  const images = Object.fromEntries(
    files
      .filter((file) => !questions.includes(file))
      .map(({ name, bytes }) => [name, Buffer.from(bytes).toString("base64")]),
  );
  return questions.map(({ name, bytes }) => ({
    id: stem(name),
    file: name,
    text: decodeText(bytes, name),
    images,
  }));
}

/** Keeps the images that the YAML names. A browser sends a file without its folder. */
export function withNamedImages({ images = {}, ...source }: QuestionSource): QuestionSource {
  const yaml = new YamlFile(source.file, source.text);
  const offered = new Map(Object.entries(images));
  const takenBy = new Map<string, string>();
  const named = imageNames(yaml.value, []).map(([name, path]) => {
    const refuse = (problem: string, remedy: string): never => yaml.fail(path, problem, remedy);
    const route = posix.normalize(name.replaceAll("\\", "/"));
    if (/^(\.\.\/|\/|\w:)/.test(route)) {
      refuse("the image is outside the question's folder", "Name it without a folder.");
    }
    const file = offered.has(name) ? name : posix.basename(route);
    if ((takenBy.get(file) ?? route) !== route) {
      refuse(`two images are named \`${file}\``, "Rename one of them.");
    }
    takenBy.set(file, route);
    const image =
      offered.get(file) ??
      refuse(`there is no image \`${name}\``, "Upload it together with the question's file.");
    return [name, image] as const;
  });
  return named.length > 0 ? { ...source, images: Object.fromEntries(named) } : source;
}

export function yamlFileOf({ id, text }: QuestionSource): NamedFile {
  return { name: `${posix.basename(id)}.yaml`, bytes: Buffer.from(text) };
}

/** The YAML with its images beside it. */
export function zipFileOf(source: QuestionSource): NamedFile {
  const { name, bytes } = yamlFileOf(source);
  const images = Object.entries(source.images ?? {}).map(
    ([path, base64]) => [posix.normalize(path), Buffer.from(base64, "base64")] as const,
  );
  const zip = zipSync({ ...Object.fromEntries(images), [name]: bytes }, { level: 0 });
  return { name: name.replace(YAML_FILE, ".zip"), bytes: zip };
}
