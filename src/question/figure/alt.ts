import type { Markdown } from "../template.js";
import { figureTexts, type FigureContent } from "./figure.js";

const TITLES: Record<string, string> = {
  wall: "A wall in section",
  pipe: "A cylinder in section, from its centre outwards",
  sphere: "A sphere in section, from its centre outwards",
  "body block": "A rectangular block",
  "body cylinder": "An upright cylinder",
  "body rod": "A horizontal cylinder",
  "fin pin": "A pin fin on a wall",
  "fin plate": "A straight rectangular fin on a wall",
  "fin annular": "An annular fin on a tube, in section",
  "fin array": "An array of fins on a base",
  network: "A network of resistances in series",
  plate: "A flat plate with its boundary layer",
  film: "A liquid film on a wall",
  "channel tube": "Flow in a tube",
  "channel slit": "Flow between parallel plates",
  "exchanger parallel": "A double-pipe exchanger in parallel flow",
  "exchanger counterflow": "A double-pipe exchanger in counterflow",
  "exchanger shell-and-tube": "A shell-and-tube exchanger",
  "exchanger crossflow": "A crossflow exchanger",
  "enclosure plates": "Large parallel plates",
  "enclosure disks": "Two coaxial parallel disks",
  "enclosure rectangles": "Two aligned parallel rectangles",
  "enclosure perpendicular": "Two perpendicular rectangles with a common edge",
  "enclosure triangle": "A triangular enclosure in section",
  "enclosure duct": "A rectangular enclosure in section",
  "enclosure concentric": "Concentric surfaces in section",
  plot: "A plot",
  sketches: "Sketches of curves, side by side",
};

/** Alt text for a figure whose author wrote none: what it is, then its labels by their place. */
export function describeFigure(figure: FigureContent): Markdown {
  const title = TITLES["shape" in figure ? `${figure.kind} ${figure.shape}` : figure.kind];
  const sentences = Object.entries(figure).flatMap(([key, field]: [string, unknown]) => {
    const phrase = describeField(key, field);
    return phrase ? [phrase.charAt(0).toUpperCase() + phrase.slice(1)] : [];
  });
  return `${[title, ...sentences].join(". ")}.`;
}

function describeField(key: string, field: unknown): string {
  const name = key.replaceAll("_", " ");
  if (field === true) return key === "numbers" || key === "log" ? "" : name;
  if (typeof field === "string" && figureTexts({ [key]: field }).length === 0) return "";
  const content = describeValue(field);
  return content && key !== "label" ? `${name}: ${content}` : content;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) return "";
  const phrases = Array.isArray(value)
    ? value.map(describeValue)
    : Object.entries(value).map(([key, field]) => describeField(key, field));
  return phrases.filter(Boolean).join(Array.isArray(value) ? "; " : ", ");
}
