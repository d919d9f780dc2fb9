import type { Paper } from "../../src/document/paper.js";
import type { Figure } from "../../src/question/figure/figure.js";
import type { Solution, Statement } from "../../src/question/present/statement.js";

const tex = String.raw;
const value = (digits: number | string): string => tex`\class{value}{${digits}}`;

export const plot: Figure = {
  kind: "plot",
  alt: "Temperature falls with radius.",
  x: { label: "Radius $r$", unit: "mm", log: false },
  y: { label: "Temperature $T$", unit: "°C", log: false },
  numbers: true,
  curves: [
    {
      points: [
        [40, 180],
        [55, 110],
        [70, 58],
        [80, 30],
      ],
      dashed: false,
    },
  ],
  points: [],
  lines: [],
};

export function pipe(k = "0.04"): Statement {
  return {
    title: "Heat loss from a steam pipe",
    text: tex`A steam pipe, 10${"\u00a0"}m long and 80${"\u00a0"}mm in diameter, has its surface at 180${"\u00a0"}°C. It is wrapped in *mineral wool* with $k = ${value(k)}\,\mathrm{W/(m{\cdot}K)}$. The room's air is still, and $h = ${value(10)}\,\mathrm{W/(m^{2}{\cdot}K)}$ allows for both convection and radiation. The insulation's resistance is
$$R = \frac{\ln(r_2/r_1)}{2\pi k L}.$$

| Layer | Thickness | $\rho$ |
|---|--:|:-:|
| Steel | 4 mm | 7850 |
| Wool | 40 mm | 120 |

- The flow is **steady**.
- The ends are sealed.`,
    figure: plot,
    parts: [
      {
        id: "a",
        type: "number",
        ask: "At what rate is heat lost?",
        points: 2,
        unit: "W",
        tolerance: "within 2%",
      },
      {
        id: "b",
        type: "choice",
        ask: "Which resistance is larger?",
        points: 1,
        options: [
          { id: "A", text: tex`That of the wool, $R_\mathrm{ins}$` },
          { id: "B", text: "That of the air" },
        ],
      },
      {
        id: "c",
        type: "expression",
        ask: "Give the critical radius.",
        points: 1,
        symbols: [
          { name: "k", tex: "k" },
          { name: "h", tex: "h" },
        ],
      },
      { id: "d", type: "written", ask: "Why does a thin layer not always help?", points: 1.5 },
    ],
  };
}

export const solution: Solution = {
  parts: [
    {
      id: "a",
      steps: [
        {
          say: "The insulation is a cylindrical shell.",
          relations: [
            {
              title: "Cylindrical shell",
              tex: tex`R = \frac{\ln(r_2/r_1)}{2\pi k L}`,
              inputs: "with $L = 10$.",
            },
          ],
          symbol: tex`R_\mathrm{ins}`,
          equals: [tex`${value(0.276)}\,\mathrm{K/W}`],
        },
        {
          relations: [],
          symbol: "q",
          equals: [
            tex`\frac{T_s - T_\infty}{R_\mathrm{ins} + R_\mathrm{air}}`,
            Array(9)
              .fill(tex`\sqrt{\frac{${value(453.15)}\,\mathrm{K}}{${value(0.2758)}\,\mathrm{K/W}}}`)
              .join(" + "),
            tex`${value(541)}\,\mathrm{W}`,
          ],
        },
      ],
      answer: tex`$q = ${value(541)}\,\mathrm{W}$`,
      mistakes: ["Taking the diameter for the radius gives 912\u00a0W."],
    },
  ],
};

export function samplePaper(changes: Partial<Paper> = {}): Paper {
  return {
    course: "ME 320 Heat Transfer",
    title: "Homework 3",
    kind: "homework",
    size: "A4",
    student: { id: "s1001", name: "Zoë Łukasiewicz" },
    code: "K7QM-3XD",
    instructions: "Show your working.",
    questions: [{ statement: pipe() }],
    ...changes,
  };
}
