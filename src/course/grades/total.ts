import { tidy } from "../../marking/points.js";

export function total(points: readonly number[]): number {
  return tidy(points.reduce((sum, each) => sum + each, 0));
}
