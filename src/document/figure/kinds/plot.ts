import type { Curve, Plot, Sketches } from "../../../question/figure/figure.js";
import { drawBareAxes, drawNumberedAxes, type PlotFrame, locate, scales } from "../axes.js";
import { Canvas } from "../canvas.js";
import type { Point } from "../drawing.js";
import {
  across,
  between,
  type Box,
  direction,
  distance,
  DOWN,
  grow,
  move,
  RIGHT,
  type Segment,
  segment,
  segmentsOf,
  shareInside,
  UP,
} from "../geometry.js";
import { CURVE, DASHED_CURVE, HIDDEN } from "../pens.js";
import type { Spot } from "../place-labels.js";

export function drawPlot(plot: Plot): Canvas {
  const canvas = new Canvas();
  const marked = [...plot.points, ...plot.lines];
  const box = { left: 0, top: 0, right: plot.numbers ? 240 : 190, bottom: plot.numbers ? 112 : 96 };
  const frame = { box, ...scales(plot, plot.curves, marked, plot.numbers) };
  if (plot.numbers) drawNumberedAxes(canvas, frame, plot);
  else drawBareAxes(canvas, box, plot);

  for (const { x, y, label } of plot.points) {
    const at = locate(frame, [x, y]);
    if (!at.every(Number.isFinite) || !shareInside([at, at], grow(box, 0.5))) continue;
    canvas.dot(at, 2.2);
    canvas.label(label, move(at, UP, 1), [at[0] > 0.75 * box.right ? -0.7 : 0.7, -0.7]);
  }
  drawLines(canvas, frame, plot.lines);
  drawCurves(canvas, frame, plot.curves);
  return canvas;
}

export function drawSketches(figure: Sketches): Canvas {
  const canvas = new Canvas();
  const shared = scales(
    figure,
    figure.sketches.flatMap(({ curves }) => curves),
    figure.lines,
    false,
  );
  const pitch = Math.min(112, 392 / figure.sketches.length);
  for (const [index, { label, curves }] of figure.sketches.entries()) {
    const left = index * pitch;
    const frame = { ...shared, box: { left, top: 0, right: left + pitch - 34, bottom: 58 } };
    drawBareAxes(canvas, frame.box, figure);
    canvas.label(label, [(left + frame.box.right) / 2, 62], DOWN);
    drawLines(canvas, frame, figure.lines);
    drawCurves(canvas, frame, curves);
  }
  return canvas;
}

function drawLines(canvas: Canvas, frame: PlotFrame, lines: Plot["lines"]): void {
  const { left, top, right, bottom } = frame.box;
  for (const { x, y, label } of lines) {
    const [atX, atY] = locate(frame, [x ?? NaN, y ?? NaN]);
    const line: Segment =
      x === undefined ? segment(left, atY, right, atY) : segment(atX, bottom, atX, top);
    if (!line.flat().every(Number.isFinite) || !shareInside(line, grow(frame.box, 0.5))) continue;
    canvas.line(line, HIDDEN);
    canvas.label(label, line[1], x === undefined ? RIGHT : UP);
  }
}

function drawCurves(canvas: Canvas, frame: PlotFrame, curves: readonly Curve[]): void {
  for (const [index, { points, label, dashed }] of curves.entries()) {
    const runs = clip(
      points.map((point) => locate(frame, point)),
      frame.box,
    );
    for (const run of runs) canvas.line(run, dashed ? DASHED_CURVE : CURVE);
    const first = (index + 1.3) / (curves.length + 1.6);
    const others = [first, 0.5, 0.3, 0.7, 0.15, 0.85].flatMap((share) =>
      spotsBeside(runs.flatMap(segmentsOf), share).filter(({ at, side }) => {
        const room = move(at, side, 14);
        return shareInside([room, room], frame.box);
      }),
    );
    const [spot] = others.length > 0 ? others : spotsBeside(runs.flatMap(segmentsOf), first);
    if (spot) canvas.labels([{ text: label, at: spot.at, others }], spot.side);
  }
}

/** The unbroken runs of a curve that lie inside the frame. */
function clip(points: readonly Point[], box: Box): Point[][] {
  const runs: Point[][] = [];
  for (const [a, b] of segmentsOf(points.filter((point) => point.every(Number.isFinite)))) {
    const inside =
      distance(a, b) > 0 && distance(a, b) < 1e9 && shareInside([a, b], grow(box, 0.01));
    if (!inside) continue;
    const [from, to] = [between(a, b, inside[0]), between(a, b, inside[1])];
    const run = runs.at(-1);
    if (run && inside[0] === 0) run.push(to);
    else runs.push([from, to]);
  }
  return runs;
}

/** Each side of a curve, where a share of its length is reached. */
function spotsBeside(segments: readonly Segment[], share: number): Spot[] {
  let left = share * segments.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  for (const [a, b] of segments) {
    if (left < distance(a, b)) {
      const at = between(a, b, left / distance(a, b));
      return [direction(b, a), direction(a, b)].map((along) => ({ at, side: across(along) }));
    }
    left -= distance(a, b);
  }
  return [];
}
