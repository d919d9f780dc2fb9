import * as z from "zod";
import type { YamlPath } from "../read/yaml-path.js";
import type { Gallery, Image } from "./figure.js";
import { inspectRaster, MOST_PIXELS } from "./raster.js";
import type { FigureReader, LabelTemplate } from "./reader.js";
import { inspectSvg } from "./safe-svg.js";

const MOST_BYTES = 2_000_000;
const MOST_IMAGES = 30;
const POINTS_PER_PIXEL = 0.75;

const schema = z.strictObject({ image: z.string(), width: z.number().min(20).max(400).optional() });
const gallerySchema = z.strictObject({
  images: z
    .array(z.looseObject({ label: z.coerce.string().optional() }))
    .min(1)
    .max(MOST_IMAGES),
});

export function readGallery(
  value: unknown,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<Gallery> {
  const images = reader.parse(gallerySchema, value, path).images.map(({ label, ...rest }, at) => ({
    image: readImage(rest, [...path, "images", at], reader),
    label: label ? reader.text(label, [...path, "images", at, "label"]) : undefined,
  }));
  return (values) => ({
    kind: "gallery",
    images: images.map(({ image, label }) => ({ ...image(values), label: label?.(values) })),
  });
}

export function readImage(
  value: unknown,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<Image> {
  const written = reader.parse(schema, value, path);
  const place = [...path, "image"];
  const refuse = (problem: string, remedy: string): never => reader.fail(place, problem, remedy);

  const bytes = reader.image(written.image, place);
  if (bytes.length > MOST_BYTES) refuse("the image is over 2 MB", "Save it at a smaller size.");
  const { format, width, height } = inspectRaster(bytes, refuse) ?? inspectSvg(bytes, refuse);
  if (format !== "svg" && width * height > MOST_PIXELS) {
    refuse(`the image is ${width} by ${height} pixels`, "Save it with at most 16 million pixels.");
  }

  const scale = written.width
    ? Math.min(written.width / width, 500 / height)
    : Math.min(POINTS_PER_PIXEL, 400 / width, 220 / height);
  return () => ({ kind: "image", format, bytes, width: width * scale, height: height * scale });
}
