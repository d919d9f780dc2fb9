import { describe, expect, test } from "vitest";
import { searchQuestions } from "../../src/course/questions/authoring/search.js";
import { listBank } from "../../src/course/questions/bank.js";
import { chapterOf, CHAPTERS, headingsOf, otherTopics } from "../../src/course/questions/topics.js";

const inBank = (words: string) => searchQuestions(listBank(), { words }).map(({ id }) => id);
const question = (title: string, text = "", topics = []) => ({ id: title, title, topics, text });
const finds = (words: string, title: string) =>
  searchQuestions([question(title)], { words }).length === 1;

describe("words", () => {
  test.each([
    ["gray", "grey"],
    ["aluminum", "Aluminium"],
    ["vapor", "vapours"],
    ["center", "centred"],
    ["millimeters", "millimetre"],
    ["fiber", "fibres"],
    ["sterilize", "sterilising"],
    ["analyzer", "analyser"],
    ["molds", "mould"],
    ["disc", "disks"],
    ["modeled", "modelling"],
    ["cavities", "cavity"],
    ["fluxes", "flux"],
    ["gases", "gas"],
    ["radii", "radius"],
    ["fins", "finned"],
    ["Peclet", "Péclet"],
    ["Fourier’s law", "Fourier's law"],
    ["fouriers law", "Fourier´s law"],
    ["“Dittus-Boelter”", "Dittus–Boelter"],
    ["semi infinite", "semi‑infinite"],
    ["counter-current", "counterflow"],
    ["black bodies", "blackbody"],
    ["shape factors", "view factor"],
    ["ε-NTU", "effectiveness–NTU"],
  ])("%s and %s find each other", (one, other) => {
    expect([finds(one, other), finds(other, one)]).toEqual([true, true]);
  });

  test.each([
    ["radiator", "radiation"],
    ["four", "for"],
    ["free convection", "free of forced convection"],
    ["pipe wall", "a pipe"],
  ])("%s does not find %s", (words, title) => expect(finds(words, title)).toBe(false));

  test("part of a word is enough, unless it is a short word of its own", () => {
    expect([finds("exchan", "An exchanger"), finds("传热", "平壁传热问题")]).toEqual([true, true]);
    expect(searchQuestions([question("Find it"), question("A fin")], { words: "fin" })).toEqual([
      question("A fin"),
    ]);
  });

  test("the title comes before the text, and the very word before a synonym", () => {
    const all = [question("A rod", "text: In a pipe"), question("A tube"), question("A pipe")];
    const found = searchQuestions(all, { words: "the pipes" }).map(({ id }) => id);
    expect(found).toEqual(["A pipe", "A tube", "A rod"]);
  });

  test("a relation is found by its title, but not where only a mistake uses it", () => {
    const used = question("Used", "steps: { E: 'stefan_boltzmann(T)', x: 'wien(T)' }");
    const misused = question("Misused", "parts: [{ mistakes: [{ answer: 'wien(T)' }] }]");
    expect(searchQuestions([used, misused], { words: "displacement law" })).toEqual([used]);
    expect(searchQuestions([used, misused], { words: "steps" })).toEqual([]);
  });

  test("a text that is no proper YAML is searched all the same", () => {
    const all = [question("One", "text: *lost kettle"), question("Two", "a: &a [kettle, *a]")];
    expect(searchQuestions(all, { words: "kettle" })).toHaveLength(2);
  });

  test("the bank answers to a teacher's words", () => {
    expect(inBank("gray")).toContain("radiation/open-crucible");
    expect(inBank("aluminum")[0]).toBe("transient/cooling-conveyor");
    expect(inBank("kiln’s spy hole")).toEqual(["radiation/kiln-spy-hole"]);
    expect(inBank("fins/pin-fin")[0]).toBe("fins/pin-fin");
    expect(inBank("forced convection")).toContain("internal-flow/crawl-space-duct");
    const lumped = listBank().filter(({ topics }) => topics.includes("lumped"));
    expect(inBank("lumped capacitance").slice(0, lumped.length + 1)).toEqual(
      expect.arrayContaining(lumped.map(({ id }) => id)),
    );
  });
});

describe("topics", () => {
  test("each question of the bank has a chapter and a heading, and each listed slug is in use", () => {
    expect(listBank().filter((entry) => headingsOf(entry).length === 0)).toEqual([]);
    for (const chapter of CHAPTERS) {
      const own = listBank().filter((entry) => chapterOf(entry) === chapter);
      expect(own.flatMap(({ topics }) => topics)).toEqual(
        expect.arrayContaining(Object.values(chapter.topics).flat()),
      );
    }
  });

  test("a slug gives just the questions that have it", () => {
    for (const slug of new Set(listBank().flatMap(({ topics }) => topics)))
      expect(listBank(slug)).toEqual(listBank().filter(({ topics }) => topics.includes(slug)));
  });

  test("a course's own question joins the bank's headings, and brings its other topics", () => {
    const own = question("Tea", "", ["Transient conduction", "lumped", "Week 3"]);
    for (const topic of ["transient", "lumped capacitance", "week 3"])
      expect(searchQuestions([own, question("Other")], { topic })).toEqual([own]);
    expect(otherTopics([own, question("labs/cup", "", ["week 3"])])).toEqual(["labs", "week 3"]);
  });
});
