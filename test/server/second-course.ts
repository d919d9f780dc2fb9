import { readFileSync } from "node:fs";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { publish } from "../../src/course/assignments/publish.js";
import { issueCodes } from "../../src/course/people/access/codes.js";
import { enrol } from "../../src/course/people/enrol.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import type { SampleSite } from "./sample-site.js";

/** Enrols the sample student in Fluids, which has a `homework` too, and a `lab`. Gives her code. */
export async function joinFluids({ otherCourse, act }: SampleSite) {
  await enrol(otherCourse, [{ studentId: "s1", name: "Zoë Sample" }], act);
  const text = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
  for (const slug of ["homework", "lab"]) {
    const file = new YamlFile(`${slug}.yaml`, `title: Fluids ${slug}\nquestions: [wall]`);
    const draft = readAssignment(slug, file, "UTC", (id) => ({ id, file: "wall.yaml", text }));
    await publish(otherCourse, draft, act);
  }
  return (await issueCodes(otherCourse, act))[0].code;
}
