import { readUploads, yamlFileOf, zipFileOf } from "../../src/course/questions/authoring/files.js";
import { saveEdits } from "../../src/course/questions/authoring/save.js";
import { isInBank } from "../../src/course/questions/bank.js";
import { failedReport } from "../../src/course/questions/check-question.js";
import { questionVersions } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { versionHash } from "../../src/course/questions/versions.js";
import { coursePath } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";
import { questionPath, variantNumber } from "./addresses.js";
import { findings } from "./findings.js";
import { reportView } from "./report-view.js";
import { Trial } from "./trial.js";
import type { QuestionPage } from "./view-models.js";

async function browsePage(visit: VisitBy<"staff">): Promise<void> {
  visit.page("questions/browse", await findings(visit.course, (name) => visit.query(name)));
}

async function questionPage(visit: VisitBy<"staff">): Promise<void> {
  const { course, site } = visit;
  const [id, version] = [visit.query("id"), visit.query("version")];
  const questions = await QuestionResolver.of(course);
  const source = await questions.source(id, version);
  const [shown, latest] = [source, await questions.source(id)].map(versionHash);
  const variant = variantNumber(visit.query("variant"));
  const preview = await new Trial(site.workers, course.decimalMark ?? undefined)
    .preview(source, variant)
    .catch((error: unknown) => reportView(failedReport(source, error)));
  const versions = await questionVersions(course, id);
  const uses = questions.usesOf(id);
  visit.page("questions/view", {
    ...source,
    version,
    preview,
    variant,
    nextVariant: variant + 1,
    own: questions.ownVersions.has(id),
    inBank: isInBank(id),
    superseded: shown !== latest,
    versions: versions.map((each) => ({ ...each, shown: each.hash === shown })),
    uses,
    outdated: shown === latest ? uses.filter(({ hash }) => hash !== latest) : [],
  } satisfies QuestionPage);
}

async function download(visit: VisitBy<"staff">): Promise<void> {
  const questions = await QuestionResolver.of(visit.course);
  const source = await questions.source(visit.query("id"), visit.query("version"));
  const { name, bytes } = visit.query("as") === "zip" ? zipFileOf(source) : yamlFileOf(source);
  visit.download(name, bytes);
}

function uploadPage(visit: VisitBy<"instructor">): void {
  visit.page("questions/upload");
}

async function upload(visit: VisitBy<"instructor">): Promise<void> {
  const trial = new Trial(visit.site.workers);
  const over = visit.field("replace") ? "any" : undefined;
  const edits = [];
  for (const sent of readUploads(visit.uploads)) {
    edits.push({ source: (await trial.preview(sent)).source, over });
  }
  await saveEdits(visit.course, edits, visit.act);
  const [only] = edits.length === 1 ? edits : [];
  if (only) visit.redirect(questionPath(visit.course, only.source.id), "The question is saved.");
  else visit.redirect(coursePath(visit.course, "questions"), `${edits.length} questions saved.`);
}

const PATH = "/courses/:course/questions";

export const routes = [
  get(PATH, "staff", browsePage, { menu: { label: "Questions", order: 30 } }),
  get(`${PATH}/view`, "staff", questionPage),
  get(`${PATH}/download`, "staff", download),
  get(`${PATH}/upload`, "instructor", uploadPage),
  post(`${PATH}/upload`, "instructor", upload, { upload: true, retry: uploadPage }),
];
