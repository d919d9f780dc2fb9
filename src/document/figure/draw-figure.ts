import type { Figure, FigureContent, Gallery, Image } from "../../question/figure/figure.js";
import { readInline } from "../markdown.js";
import { typeset } from "../math/typeset.js";
import type { Canvas } from "./canvas.js";
import type { Drawing } from "./drawing.js";
import { drawBody } from "./kinds/body.js";
import { drawChannel } from "./kinds/channel.js";
import { drawEnclosure } from "./kinds/enclosure.js";
import { drawExchanger } from "./kinds/exchanger.js";
import { drawFilm } from "./kinds/film.js";
import { drawFin } from "./kinds/fin.js";
import { drawGallery } from "./kinds/gallery.js";
import { drawNetwork } from "./kinds/network.js";
import { drawPlate } from "./kinds/plate.js";
import { drawPlot, drawSketches } from "./kinds/plot.js";
import { drawSection } from "./kinds/section.js";
import { drawWall } from "./kinds/wall.js";

export function drawFigure(figure: Figure): Drawing {
  const alt = spoken(figure.alt);
  if (figure.kind === "gallery") return drawGallery(figure, alt);
  if (figure.kind !== "image") return layOut(figure).finish(alt);
  const { format, bytes, width, height } = figure;
  return {
    width,
    height,
    alt,
    elements: [{ kind: "picture", format, bytes, at: [0, 0], width, height }],
  };
}

function layOut(figure: Exclude<FigureContent, Gallery | Image>): Canvas {
  switch (figure.kind) {
    case "wall":
      return drawWall(figure);
    case "pipe":
    case "sphere":
      return drawSection(figure);
    case "body":
      return drawBody(figure);
    case "fin":
      return drawFin(figure);
    case "network":
      return drawNetwork(figure);
    case "plate":
      return drawPlate(figure);
    case "film":
      return drawFilm(figure);
    case "channel":
      return drawChannel(figure);
    case "exchanger":
      return drawExchanger(figure);
    case "enclosure":
      return drawEnclosure(figure);
    case "plot":
      return drawPlot(figure);
    case "sketches":
      return drawSketches(figure);
  }
}

function spoken(alt: string): string {
  const words = readInline(alt.replaceAll("\n", " ")).map((inline) => {
    if (inline.kind === "math") return typeset(inline.tex, false).speech;
    return inline.kind === "text" ? inline.text : "";
  });
  return words.join("");
}
