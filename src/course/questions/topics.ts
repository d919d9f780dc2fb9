/** What a question says that it is about. Its folders count as topics. */
export interface Filed {
  readonly id: string;
  readonly topics: readonly string[];
}

export interface Chapter {
  /** The bank's folder. */
  readonly id: string;
  readonly title: string;
  /** By a textbook's heading, the slugs of this chapter's questions that come under it. */
  readonly topics: Readonly<Record<string, readonly string[]>>;
}

/** In the order in which they are usually taught. */
export const CHAPTERS: readonly Chapter[] = [
  {
    id: "conduction",
    title: "Steady conduction",
    topics: {
      "Plane walls": ["plane-wall", "fouriers-law", "composite-wall", "boundary-conditions"],
      "Radial conduction": ["cylinders", "spheres", "critical-radius"],
      "Thermal resistance networks": ["resistance-networks", "contact-resistance"],
      "Heat generation": ["generation", "non-uniform-generation"],
      "Surface energy balances": ["surface-balance", "newtons-law-of-cooling"],
    },
  },
  {
    id: "fins",
    title: "Fins",
    topics: {
      "Fins of uniform cross-section": [
        "adiabatic-tip",
        "convecting-tip",
        "fixed-tip",
        "very-long-fin",
      ],
      "Fin performance and arrays": ["efficiency", "effectiveness", "arrays", "annular-fins"],
    },
  },
  {
    id: "transient",
    title: "Transient conduction",
    topics: {
      "Lumped capacitance": ["lumped", "biot-number"],
      "Series and one-term solutions": [
        "one-term",
        "full-series",
        "plane-wall",
        "product-solution",
      ],
      "Semi-infinite solids": ["semi-infinite"],
    },
  },
  {
    id: "external-flow",
    title: "External forced convection",
    topics: {
      "Boundary layers": [
        "blasius",
        "pohlhausen",
        "integral-method",
        "reynolds-colburn",
        "dimensionless-groups",
      ],
      "Flat plates": [
        "laminar-plate",
        "turbulent-plate",
        "mixed-plate",
        "local-and-mean",
        "liquid-metals",
      ],
      "Bodies in cross flow": ["cylinder", "sphere"],
    },
  },
  {
    id: "internal-flow",
    title: "Internal forced convection",
    topics: {
      "Laminar flow in tubes": ["laminar"],
      "Turbulent flow in tubes": ["turbulent"],
      "Noncircular ducts": ["hydraulic-diameter", "rectangular-duct"],
    },
  },
  {
    id: "natural-convection",
    title: "Natural convection",
    topics: {
      "Vertical plates": ["vertical-plate", "transition", "mixed-convection"],
      "Curved surfaces and cavities": ["horizontal-cylinder", "sphere", "cavity"],
    },
  },
  {
    id: "heat-exchangers",
    title: "Heat exchangers",
    topics: {
      "Overall coefficient and fouling": ["overall-coefficient", "fouling"],
      "Log-mean temperature difference": ["lmtd"],
      "Effectiveness-NTU method": ["effectiveness-ntu"],
    },
  },
  {
    id: "radiation",
    title: "Radiation",
    topics: {
      "Blackbody radiation": ["blackbody", "band-fractions"],
      "Intensity and surface properties": ["intensity", "spectral-surfaces", "irradiation"],
      "View factors": ["view-factors"],
      "Exchange between surfaces": ["grey-exchange", "black-exchange", "enclosures", "shields"],
    },
  },
  {
    id: "momentum",
    title: "Momentum transport",
    topics: {
      "Couette flow": ["couette-flow"],
      "Pressure-driven flow": ["hagen-poiseuille", "slit-flow", "pressure-gradient"],
      "Falling films": ["falling-film"],
    },
  },
  {
    id: "coupled-transport",
    title: "Coupled transport",
    topics: {
      "Viscous heating": ["viscous-heating"],
      "Mass diffusion": ["diffusion", "ficks-law"],
      "Porous walls and packed beds": ["transpiration-cooling", "fixed-bed-reactor"],
    },
  },
];

/** Its folders and topics as its author wrote them. */
export function slugsOf({ id, topics }: Filed): string[] {
  return [...new Set([...id.split("/").slice(0, -1), ...topics])];
}

/** That of its folder, or else the first that its topics name. */
export function chapterOf(question: Filed): Chapter | undefined {
  return slugsOf(question).map(chapterNamed).find(Boolean);
}

/** The textbook's headings under which it comes. A slug such as `sphere` depends on the chapter. */
export function headingsOf(question: Filed): string[] {
  const slugs = slugsOf(question).map(lowerCase);
  return Object.entries(chapterOf(question)?.topics ?? {})
    .filter(([, under]) => under.some((slug) => slugs.includes(slug)))
    .map(([heading]) => heading);
}

/** `topic` is a chapter, a heading, a slug or a folder, in either case. */
export function hasTopic(question: Filed, topic: string): boolean {
  const wanted = chapterNamed(topic)?.id ?? lowerCase(topic);
  const slugs = slugsOf(question).map((slug) => chapterNamed(slug)?.id ?? slug);
  return [...slugs, ...headingsOf(question)].map(lowerCase).includes(wanted);
}

/** Those of these questions' topics that no chapter or heading stands for, in alphabetical order. */
export function otherTopics(questions: readonly Filed[]): string[] {
  const headings = CHAPTERS.flatMap(({ topics }) => Object.keys(topics)).map(lowerCase);
  const others = questions.flatMap((question) => {
    const known = [...headings, ...Object.values(chapterOf(question)?.topics ?? {}).flat()];
    return slugsOf(question).filter(
      (slug) => !chapterNamed(slug) && !known.includes(lowerCase(slug)),
    );
  });
  const distinct = new Map(others.map((slug) => [lowerCase(slug), slug]));
  return [...distinct.values()].sort((one, other) => one.localeCompare(other));
}

function chapterNamed(name: string): Chapter | undefined {
  return CHAPTERS.find(({ id, title }) => [id, lowerCase(title)].includes(lowerCase(name)));
}

function lowerCase(text: string): string {
  return text.trim().toLowerCase();
}
