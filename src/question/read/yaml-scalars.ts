import { isMap, isScalar, isSeq, Scalar } from "yaml";
import type { YamlPath } from "./yaml-path.js";

export interface WrittenScalar {
  readonly path: YamlPath;
  /** With the trailing zeros that a number loses when it is read. */
  readonly source: string;
  /** The comment that ends a value without quotes, with the spaces before it. */
  readonly comment?: string;
}

const COMMENT = /[ \t]+#.*/y;

/** The single values under a node of the document that was parsed from `text`. */
export function scalarsIn(node: unknown, text: string, path: YamlPath = []): WrittenScalar[] {
  if (isSeq(node))
    return node.items.flatMap((item, index) => scalarsIn(item, text, [...path, index]));
  if (isMap(node))
    return node.items.flatMap(({ key, value }) => scalarsIn(value, text, [...path, String(key)]));
  if (!isScalar(node) || !node.range) return [];
  COMMENT.lastIndex = node.range[1];
  const comment = node.type === Scalar.PLAIN ? COMMENT.exec(text)?.[0] : undefined;
  return [{ path, source: node.source ?? "", comment }];
}
