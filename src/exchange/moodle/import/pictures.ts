import type { Element } from "@xmldom/xmldom";
import { inspectRaster, type ImageFacts } from "../../../question/figure/raster.js";
import { inspectSvg } from "../../../question/figure/safe-svg.js";
import { pictureFile } from "../../lms/picture-file.js";
import { decodeEntities } from "./html-markdown.js";
import { LeftOutError, type MoodlePicture } from "./imported.js";

/** The attributes of an `<img>`. */
export type ImageTag = Readonly<Partial<Record<string, string>>>;

const POINTS_PER_PIXEL = 0.75;
/** In points: the least width that a figure may state, and the most that it gets unasked. */
const [NARROWEST, WIDEST, TALLEST] = [20, 400, 220];
/** Two options fit side by side. */
const OPTION = { width: 190, height: 140 };

/** `isOption` keeps it small enough to be seen together with the others. */
export function readPicture(
  tag: ImageTag,
  files: readonly Element[],
  isOption = false,
): Omit<MoodlePicture, "alt"> {
  const bytes = Buffer.from(base64At(tag.src ?? "", files), "base64");
  const refuse = (problem: string): never => {
    throw new LeftOutError(problem);
  };
  const facts = inspectRaster(bytes, refuse) ?? inspectSvg(bytes, refuse);
  return { ...pictureFile(facts.format, bytes), width: shownWidth(tag, facts, isOption) };
}

/** Moodle shows a picture at the size that its tag gives, which is often far below its pixels. */
function shownWidth(tag: ImageTag, facts: ImageFacts, isOption: boolean): number | undefined {
  const ratio = facts.width / facts.height;
  const usual = Math.min(facts.width * POINTS_PER_PIXEL, WIDEST, TALLEST * ratio);
  const stated = pointsIn(tag.width) || pointsIn(tag.height) * ratio || usual;
  const shown = isOption ? Math.min(stated, OPTION.width, OPTION.height * ratio) : stated;
  const width = Math.max(NARROWEST, Math.round(shown));
  return width < usual - 1 ? width : undefined;
}

function pointsIn(length = ""): number {
  const [, size, unit] = /^([\d.]+)(px|pt)?$/.exec(length.trim()) ?? [];
  return Number(size) * (unit === "pt" ? 1 : POINTS_PER_PIXEL);
}

function base64At(address: string, files: readonly Element[]): string {
  if (address.startsWith("data:")) return address.slice(address.indexOf(",") + 1);
  const path = unescapeAddress(address.replace(/^@@PLUGINFILE@@|\?.*/g, ""));
  const pathOf = (file: Element): string =>
    (file.getAttribute("path") || "/") + decodeEntities(file.getAttribute("name") ?? "");
  const file = files.find((one) => pathOf(one) === path);
  if (!file) throw new LeftOutError(`its picture ${path.slice(0, 100)} is not in the file`);
  return file.textContent ?? "";
}

function unescapeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
