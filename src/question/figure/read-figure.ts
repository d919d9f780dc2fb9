import * as z from "zod";
import type { YamlPath } from "../read/yaml-path.js";
import { describeFigure } from "./alt.js";
import { label, readBlanks } from "./blank.js";
import { diagrams } from "./diagrams.js";
import type { Figure, FigureContent } from "./figure.js";
import { readGallery, readImage } from "./read-image.js";
import { readPlot, readSketches } from "./read-plot.js";
import type { FigureReader, LabelTemplate } from "./reader.js";

export type FigureFiller = LabelTemplate<Figure>;

type DiagramKind = keyof typeof diagrams;

const KINDS = [...(Object.keys(diagrams) as DiagramKind[]), "plot", "sketches"] as const;
const heading = z.looseObject({ kind: z.enum(KINDS).optional(), alt: label });

/** Checks a figure's description, and gives the function that makes each variant's figure. */
export function readFigure(value: unknown, path: YamlPath, reader: FigureReader): FigureFiller {
  const { alt: writtenAlt, ...description } = reader.parse(heading, value, path);
  if (("image" in description || "images" in description) && !writtenAlt) {
    reader.fail(path, "an image needs alt text", "Add alt: and say what the image shows.");
  }
  const content = readContent(description, path, reader);
  const alt = writtenAlt?.read(reader, [...path, "alt"]);
  return (values) => {
    const figure = content(values);
    return { ...figure, alt: alt?.(values) ?? describeFigure(figure) };
  };
}

function readContent(
  description: { kind?: (typeof KINDS)[number] },
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<FigureContent> {
  const { kind } = description;
  if ("image" in description) return readImage(description, path, reader);
  if ("images" in description) return readGallery(description, path, reader);
  if (!kind) reader.fail(path, "a figure needs a kind or an image", `Kinds: ${KINDS.join(", ")}.`);
  if (kind === "plot") return readPlot(description, path, reader);
  if (kind === "sketches") return readSketches(description, path, reader);
  const diagram = reader.parse<z.output<(typeof diagrams)[DiagramKind]>>(
    diagrams[kind],
    description,
    path,
  );
  return readBlanks(diagram, path, reader);
}
