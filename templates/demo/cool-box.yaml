title: Ice in a cool box
topics: [conduction]
given:
  A: { from: 0.6, to: 1.2, step: 0.05, unit: m^2 }
  L: { from: 20, to: 45, step: 5, unit: mm }
  k: { from: 0.028, to: 0.04, step: 0.002, unit: W/(m K) }
  T_o: { from: 22, to: 34, step: 1, unit: degC }
  T_i: 0 degC
  m: { from: 2, to: 6, step: 0.5, unit: kg }
  h_sf: 334 kJ/kg
steps:
  q:
    is: k * A * (T_o - T_i) / L
    say: The walls are thin beside the box, so they act as one plane wall.
  t:
    is: m * h_sf / q
    say: All the heat that leaks in goes to melt the ice.
text: |
  The foam walls of a cool box have an area of {{A}} in all, are {{L}} thick, and have $k = {{k}}$.
  Their outer face is at {{T_o}}. The box holds {{m}} of melting ice, which keeps the inner face at
  {{T_i}}. Ice takes {{h_sf}} to melt.
parts:
  - ask: At what rate does heat leak in?
    answer: q
    unit: W
    points: 2
    mistakes:
      - if: { L: 2 * L }
        say: You counted two thicknesses, but the heat crosses only one.
  - ask: How long does the ice last?
    answer: t
    unit: h
    points: 2
  - type: written
    ask: Only the air's temperature is known, and it is used for the outer face. Will the ice last longer than predicted, or less long? Why?
    answer: In the shade, longer. The air outside adds a resistance, so less heat leaks in.
    rubric:
      - { text: Says that the ice lasts longer, points: 1 }
      - { text: Names the resistance of the air outside, points: 1 }
