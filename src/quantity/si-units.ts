import type { Powers } from "./powers.js";

/** The powers of kg, m, s, K, mol, A and cd. */
export type Dimension = readonly number[];

/** The dimensions of the base units, then of the derived units that name a result. */
export const SI_UNITS = {
  kg: [1, 0, 0, 0, 0, 0, 0],
  m: [0, 1, 0, 0, 0, 0, 0],
  s: [0, 0, 1, 0, 0, 0, 0],
  K: [0, 0, 0, 1, 0, 0, 0],
  mol: [0, 0, 0, 0, 1, 0, 0],
  A: [0, 0, 0, 0, 0, 1, 0],
  cd: [0, 0, 0, 0, 0, 0, 1],
  W: [1, 2, -3, 0, 0, 0, 0],
  J: [1, 2, -2, 0, 0, 0, 0],
  N: [1, 1, -2, 0, 0, 0, 0],
  Pa: [1, -1, -2, 0, 0, 0, 0],
  C: [0, 0, 1, 0, 0, 1, 0],
  V: [1, 2, -3, 0, 0, -1, 0],
  Ω: [1, 2, -3, 0, 0, -2, 0],
  S: [-1, -2, 3, 0, 0, 2, 0],
  F: [-1, -2, 4, 0, 0, 2, 0],
  H: [1, 2, -2, 0, 0, -2, 0],
  T: [1, 0, -2, 0, 0, -1, 0],
  Wb: [1, 2, -2, 0, 0, -1, 0],
} as const;

export type SiSymbol = keyof typeof SI_UNITS;
export type SiProduct = Partial<Record<SiSymbol, number>>;

const SYMBOLS = Object.keys(SI_UNITS) as SiSymbol[];
const BASES = SYMBOLS.slice(0, 7);
const DERIVED = SYMBOLS.slice(7);

/** Where custom differs from the shortest spelling. */
const CUSTOMARY: SiProduct[] = [
  { W: 1, m: -3 },
  { W: 1, m: -3, K: -1 },
  { J: 1, kg: -1 },
  { J: 1, kg: -1, K: -1 },
  { J: 1, m: -3, K: -1 },
  { J: 1, m: -2, K: -1 },
  { J: 1, m: -1, K: -1 },
  { W: 1, kg: -1 },
  { m: 2, K: 1, W: -1 },
  { kg: 1, m: -2, s: -1 },
  { kg: 1, m: -3, s: -1 },
  { kg: 1, m: 1, s: -1 },
  { Pa: 1, m: -1 },
];

export function dimensionOf(product: SiProduct): Dimension {
  const symbols = Object.keys(product) as SiSymbol[];
  return BASES.map((_, base) =>
    symbols.reduce(
      (sum, symbol) => sum + (product[symbol] ?? 0) * (SI_UNITS[symbol][base] ?? 0),
      0,
    ),
  );
}

/** The SI unit that an engineer would write for a dimension. */
export function siPowers(dimension: Dimension): Powers {
  const customary = CUSTOMARY.find((product) => remainder(dimension, product).length === 0);
  if (customary) return Object.entries(customary);

  let best = remainder(dimension, {});
  for (const exponent of [1, -1]) {
    for (const symbol of DERIVED) {
      const rest = remainder(dimension, { [symbol]: exponent });
      if (rest.some(([base]) => base === "kg" || base === "A")) continue;
      const candidate: Powers = [[symbol, exponent], ...rest];
      if (clumsiness(candidate) < clumsiness(best)) best = candidate;
    }
  }
  return best;
}

/** The base units that are left of a dimension once a product is taken out. */
function remainder(dimension: Dimension, product: SiProduct): Powers {
  const taken = dimensionOf(product);
  const left = (symbol: SiSymbol): number => {
    const base = BASES.indexOf(symbol);
    return (dimension[base] ?? 0) - (taken[base] ?? 0);
  };
  const inWritingOrder: SiSymbol[] = ["kg", "A", "mol", "cd", "m", "s", "K"];
  return inWritingOrder
    .map((symbol) => [symbol, left(symbol)] as const)
    .filter(([, exponent]) => Math.abs(exponent) > 1e-9);
}

function clumsiness(powers: Powers): number {
  return powers.reduce((sum, [, exponent]) => sum + 2 + Math.abs(exponent), 0);
}
