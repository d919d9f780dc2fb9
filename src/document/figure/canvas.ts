import { crop, type Outline } from "./crop.js";
import type { Drawing, Point } from "./drawing.js";
import {
  across,
  arc,
  between,
  boxAround,
  direction,
  DOWN,
  grow,
  move,
  rectangle,
  type Segment,
  segmentsOf,
  shareInside,
} from "./geometry.js";
import { breakFor, hatch } from "./hatch.js";
import { FLOW, OUTLINE, type Paint, type Pen, THIN } from "./pens.js";
import { placeLabels, type Spot, type Wish } from "./place-labels.js";
import { spread } from "./spread.js";
import { setText, type TextBlock } from "./text-block.js";

const LABEL_WIDTH = 104;

export interface Note {
  readonly text: string | TextBlock | null | undefined;
  readonly at: Point;
  readonly target?: Point;
  /** Other places that would do as well, such as further along a curve. */
  readonly others?: readonly Spot[];
  /** Opposite corners of a space to write in instead, if the text fits there. */
  readonly within?: Segment;
}

/**
 * Collects lines and the wishes of labels, in any coordinates. `finish` places the labels once
 * every line is known, and crops to the result.
 */
export class Canvas {
  private readonly areas: Outline[] = [];
  /** Hatching and grids, which give way to labels. */
  private readonly textures = new Map<Pen, Segment[]>();
  private readonly lines = new Map<Pen, Point[][]>();
  private readonly solids = new Map<string | undefined, Point[][]>();
  private readonly rows: { notes: readonly Note[]; side: Point; width: number }[] = [];

  /** `turn` rotates or mirrors all but the text, so that one layout serves upright and flat. */
  constructor(private readonly turn: (point: Point) => Point = (point) => point) {}

  line(points: readonly Point[], pen = OUTLINE): void {
    add(this.lines, pen, [points.map(this.turn)]);
  }

  texture(segments: readonly Segment[], pen: Pen): void {
    add(
      this.textures,
      pen,
      segments.map(([a, b]): Segment => [this.turn(a), this.turn(b)]),
    );
  }

  /** Paints over earlier areas. A `hole` is left free of texture. */
  area(outline: readonly Point[], paint: Paint, pen: Pen | null = OUTLINE, hole?: Point[]): void {
    const points = outline.map(this.turn);
    this.areas.push({ style: { fill: paint.fill, ...pen }, outlines: [points] });
    if (!paint.texture) return;
    const outlines = hole ? [points, hole.map(this.turn)] : [points];
    add(this.textures, paint.texture.pen, hatch(outlines, paint.texture));
  }

  dot(at: Point, radius = 1.9): void {
    add(this.solids, OUTLINE.stroke, [arc(this.turn(at), [radius, radius])]);
  }

  arrow(points: readonly Point[], pen = FLOW): void {
    const [tip, before] = [points.at(-1), points.at(-2)];
    if (!tip || !before) return;
    const back = direction(tip, before);
    const length = 3.6 + 2 * (pen.lineWidth ?? 0);
    const neck = move(tip, back, length);
    const barbs = [1, -1].map((sign) => move(neck, across(back), sign * length * 0.33));
    this.line([...points.slice(0, -1), between(tip, neck, 0.8)], pen);
    add(this.solids, pen.stroke, [[tip, ...barbs, tip].map(this.turn)]);
  }

  label(text: Note["text"], at: Point, side: Point, target?: Point): void {
    this.labels([{ text, at, target }], side);
  }

  /** Labels that share a row or a column. */
  labels(notes: readonly Note[], side: Point, width = LABEL_WIDTH): void {
    this.rows.push({ notes, side, width });
  }

  finish(alt: string): Drawing {
    const obstacles = this.obstacles();
    const placed = placeLabels(this.wishes(obstacles), obstacles);
    const boxes = placed.map(({ box }) => grow(box, 1.5));
    add(
      this.lines,
      THIN,
      placed.flatMap(({ leader }) => (leader ? [[...leader]] : [])),
    );

    const shapes = [
      ...this.areas,
      ...[...this.textures].map(([style, segments]) => ({
        style,
        outlines: segments.flatMap((segment) => breakFor(segment, boxes)),
      })),
      ...[...this.lines].map(([style, outlines]) => ({ style, outlines })),
      ...[...this.solids].map(([fill, outlines]) => ({ style: { fill }, outlines })),
    ];
    const corners = placed.flatMap(({ box }) =>
      rectangle(box.left, box.top, box.right, box.bottom),
    );
    return crop(
      shapes,
      placed.flatMap(({ labels }) => labels),
      corners,
      alt,
    );
  }

  private obstacles(): Segment[] {
    const edges = this.areas.filter(({ style }) => style.stroke).map(({ outlines }) => outlines);
    const segments: Segment[] = [];
    for (const outlines of [...edges, ...this.lines.values(), ...this.solids.values()]) {
      for (const outline of outlines) segments.push(...segmentsOf(outline));
    }
    return segments;
  }

  private wishes(obstacles: readonly Segment[]): Wish[] {
    const inside: Wish[] = [];
    const outside = this.rows.flatMap(({ notes, side, width }) =>
      spread(
        notes.flatMap(({ text, at, target = at, within, others }) => {
          if (!text) return [];
          const fitted = within && typeof text === "string" && this.fit(text, within, obstacles);
          if (fitted) inside.push(fitted);
          const block = typeof text === "string" ? setText(text, width) : text;
          const wish = {
            block,
            at: this.turn(at),
            target: this.turn(target),
            side: this.turn(side),
            others: others?.map((spot) => ({ at: this.turn(spot.at), side: this.turn(spot.side) })),
          };
          return fitted || block.lines.length === 0 ? [] : [wish];
        }),
      ),
    );
    return [...inside, ...outside];
  }

  private fit(text: string, within: Segment, obstacles: readonly Segment[]): Wish | undefined {
    const space = grow(boxAround(within.map(this.turn)), -2);
    const block = setText(text, space.right - space.left);
    const left = (space.left + space.right - block.width) / 2;
    const top = (space.top + space.bottom - block.height) / 2;
    const box = grow({ left, top, right: left + block.width, bottom: top + block.height }, 1.6);
    if (left < space.left || top < space.top) return undefined;
    if (obstacles.some((line) => shareInside(line, box))) return undefined;
    const target: Point = [left + block.width / 2, top + block.height / 2];
    return { block, target, at: [target[0], top - 3], side: DOWN };
  }
}

function add<Key, Item>(map: Map<Key, Item[]>, key: Key, items: readonly Item[]): void {
  const list = map.get(key);
  if (list) list.push(...items);
  else map.set(key, [...items]);
}
