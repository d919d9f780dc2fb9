import { numberText } from "../../quantity/print-number.js";
import type { Axis, Curve, Plot } from "../../question/figure/figure.js";
import type { Canvas } from "./canvas.js";
import type { Point } from "./drawing.js";
import {
  between,
  type Box,
  DOWN,
  LEFT,
  move,
  rectangle,
  type Segment,
  segment,
  UP,
} from "./geometry.js";
import { GRID, OUTLINE, THIN } from "./pens.js";
import { setText, turnUpright } from "./text-block.js";
import { type Scale, scaleAxis } from "./ticks.js";

export interface PlotFrame {
  readonly box: Box;
  readonly x: Scale;
  readonly y: Scale;
}

const TICK_SIZE = 8;

export function scales(
  axes: { x: Axis; y: Axis },
  curves: readonly Curve[],
  marked: Plot["lines"],
  isNumbered: boolean,
): Omit<PlotFrame, "box"> {
  const scale = (key: "x" | "y"): Scale => {
    const values = [
      ...curves.flatMap(({ points }) => points.map((point) => point[key === "x" ? 0 : 1])),
      ...marked.flatMap((mark) => mark[key] ?? []),
    ];
    if (isNumbered || axes[key].log) return scaleAxis(axes[key], values);
    // A sketch needs no round ends, only room to tell its curve from the axis.
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const margin = key === "y" ? (high - low) / 7 : 0;
    const { from = low - margin, to = high + margin / 2 } = axes[key];
    return scaleAxis({ ...axes[key], from, to }, values);
  };
  return { x: scale("x"), y: scale("y") };
}

export function locate({ box, x, y }: PlotFrame, point: Point): Point {
  return [
    box.left + x.share(point[0]) * (box.right - box.left),
    box.bottom - y.share(point[1]) * (box.bottom - box.top),
  ];
}

export function drawNumberedAxes(canvas: Canvas, frame: PlotFrame, plot: Plot): void {
  const { right, bottom } = frame.box;
  canvas.line(rectangle(0, 0, right, bottom), THIN);
  const drawTicks = (scale: Scale, [start, end]: Segment, side: Point, span: number): number => {
    const write = (tick: number): string =>
      scale.inPowers
        ? `$10^{${Math.round(Math.log10(tick))}}$`
        : numberText(tick, { decimalMark: plot.decimalMark });
    const ticks = scale.ticks.map((tick) => ({
      at: between(start, end, scale.share(tick)),
      block: setText(write(tick), Infinity, TICK_SIZE),
    }));
    const widest = Math.max(0, ...ticks.map(({ block }) => block.width));
    // A number that had to move aside would seem to belong to another tick.
    const every = side === DOWN ? Math.ceil(((widest + 6) * (ticks.length + 1)) / right) : 1;
    for (const [index, { at, block }] of ticks.entries()) {
      canvas.line([at, move(at, side, -3)], THIN);
      canvas.texture([[at, move(at, side, -span)]], GRID);
      if (index % every === 0) canvas.label(block, move(at, side, side === DOWN ? 2.6 : 0), side);
    }
    return widest;
  };
  drawTicks(frame.x, segment(0, bottom, right, bottom), DOWN, bottom);
  const widest = drawTicks(frame.y, segment(0, bottom, 0, 0), LEFT, right);
  const title = ({ label, unit }: Axis): string => (unit ? `${label} (${unit})` : label);
  canvas.label(setText(title(plot.x), right), [right / 2, bottom + 14], DOWN);
  canvas.label(turnUpright(setText(title(plot.y), bottom + 20)), [-widest - 6, bottom / 2], LEFT);
}

export function drawBareAxes(
  canvas: Canvas,
  { left, top, right, bottom }: Box,
  axes: { x: Axis; y: Axis },
): void {
  canvas.arrow(segment(left, bottom, right + 9, bottom), OUTLINE);
  canvas.arrow(segment(left, bottom, left, top - 9), OUTLINE);
  canvas.label(axes.x.label, [right + 7, bottom + 1], DOWN);
  canvas.label(axes.y.label, [left, top - 9], UP);
}
