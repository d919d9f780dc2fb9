title: The hottest plane of a current-carrying slab
topics: [conduction, generation, plane-wall]
difficulty: 2

given:
  L: { from: 45, to: 130, step: 5, unit: mm }
  k: { from: 8, to: 20, step: 0.5, unit: W/(m K) }
  q_gen: { from: 0.8, to: 4, step: 0.1, unit: MW/m^3 }
  T_1: { from: 110, to: 220, step: 5, unit: degC }
  T_2: { from: 40, to: 100, step: 5, unit: degC }

symbols: { q_gen: '\dot q', x_max: 'x_{\max}', T_max: 'T_{\max}', q_2: "q''_2" }

steps:
  x_max:
    is: generating_wall_peak(L, q_gen, k, T_1, T_2)
    say: Integrate the heat equation twice, fit the two face temperatures, and set $dT/dx = 0$.
  T_max:
    is: T_1 + q_gen * x_max^2 / (2 * k)
    say: No heat crosses the hottest plane, so the layer between it and face 1 acts as a wall that is insulated behind.
  q_2:
    is: q_gen * (L - x_max)
    say: All that is generated beyond the hottest plane leaves through face 2.

require:
  - x_max > 0.15 * L
  - T_max < 500 [degC]

text: |
  A wide carbon slab carries current to a smelting cell, and generates heat uniformly at
  $\dot q = {{q_gen}}$. It is {{L}} thick, with $k = {{k}}$. Face 1, at $x = 0$, is held at {{T_1}},
  and the better-cooled face 2, at $x = L$, at {{T_2}}. Conduction is steady and one-dimensional.

figure:
  kind: wall
  layers:
    - { label: '$\dot q$, $k$', material: generating, thickness: "$L = {{L}}$" }
  faces: ["$T_1 = {{T_1}}$", "$T_2 = {{T_2}}$"]
  axis: $x$

solution_figure:
  kind: plot
  alt: The temperature is a parabola whose top lies nearer the warmer face.
  x: { label: $x$, unit: mm, from: 0, to: L }
  y: { label: $T$, unit: degC }
  curves:
    - is: T_max - q_gen * (x - x_max)^2 / (2 * k)
  points:
    - { x: x_max, y: T_max, label: '$T_{\max}$' }

parts:
  - ask: How far from face 1 is the hottest plane?
    answer: x_max
    unit: mm
    points: 2
    mistakes:
      - answer: L / 2
        say: The maximum is in the middle only when the faces are equally warm.
      - answer: L - x_max
        say: Check a sign, or which face you measured from. The maximum moves towards the warmer face.
        credit: 0.5
  - ask: What is the temperature there?
    answer: T_max
    unit: degC
    also:
      - answer: T_1 + (T_2 - T_1) * x_max / L + q_gen * x_max * (L - x_max) / (2 * k)
    mistakes:
      - answer: (T_1 + T_2) / 2 + q_gen * L^2 / (8 * k)
        say: That is the temperature of the midplane, which is not the hottest.
        credit: 0.25
  - ask: What heat flux leaves through face 2?
    answer: q_2
    unit: kW/m^2
    mistakes:
      - answer: q_gen * L / 2
        say: The faces do not share the heat equally.
      - answer: k * (T_1 - T_2) / L
        say: With generation the profile is curved, so the flux is not $k\,\Delta T/L$.
