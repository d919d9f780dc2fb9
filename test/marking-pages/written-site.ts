import { linksIn, markingSite, valuesIn } from "./marking-site.js";

export const JPEG = Buffer.from("\xff\xd8\xff\xe0 a photo", "latin1");
export const PDF = Buffer.from("%PDF-1.7\n a scan");
export const FILES = "/assignments/slab/questions/1/parts/a/files";
export const SLAB = "/courses/heat/assignments/slab";
/** In Berlin, 11:59 ends one hour after the site's clock starts. */
export const DUE = Date.parse("2027-02-02T10:59:59.999Z");

/** The assignment `slab`, whose 1a is written, with a rubric of 2 + 1 points. */
export async function writtenSite(rules = "due: 2027-02-02 11:59", engine = "SQLite") {
  const site = await markingSite({ engine });
  const publish = (more: string, question = "derivation") =>
    site.publishYaml("slab", `title: Slab\nquestions: [${question}]\n${more}`);
  await publish(rules);
  const { ta } = site;
  const [part] = linksIn(await ta.get(`${SLAB}/by-hand`), /written\//);

  /** Opens a student's answer, and gives a function that saves its form. */
  async function open(student: string, marker = ta) {
    const address = `${part}?student=${student}`;
    const page = await marker.get(address);
    const [answer] = valuesIn(page, "answer");
    const id = Number.parseInt(answer);
    return {
      page,
      items: valuesIn(page, `item.${id}`),
      save: (items: string[], { points = "", comment = "", undo = "" } = {}) =>
        marker.post(address, {
          ...{ answer, undo, [`item.${id}`]: items },
          ...{ [`points.${id}`]: points, [`comment.${id}`]: comment },
        }),
    };
  }
  return {
    ...{ ...site, part, publish, open },
    zoe: await site.as("student"),
    sam: await site.as("classmate"),
    review: async () => (await ta.get(`${SLAB}/review`)).text,
  };
}
