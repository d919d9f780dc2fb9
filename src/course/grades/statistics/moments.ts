export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number | undefined {
  return values.length > 0 ? sum(values) / values.length : undefined;
}

export function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1));
}

/** Of a sample: it divides by n − 1. */
export function standardDeviation(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  return Math.hypot(...deviations(values)) / Math.sqrt(values.length - 1);
}

/** Pearson's r. There is none where either list does not vary. */
export function correlation(xs: readonly number[], ys: readonly number[]): number | undefined {
  const [dx, dy] = [deviations(xs), deviations(ys)];
  const [sizeX, sizeY] = [Math.hypot(...dx), Math.hypot(...dy)];
  if (Math.min(sizeX, sizeY) < 1e-9) return undefined;
  return sum(dx.map((x, index) => x * (dy[index] ?? 0))) / (sizeX * sizeY);
}

function deviations(values: readonly number[]): number[] {
  const centre = mean(values) ?? 0;
  return values.map((value) => value - centre);
}
