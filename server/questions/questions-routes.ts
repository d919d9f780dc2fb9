import { groupBy } from "../../src/course/group-by.js";
import { readUploads, yamlFileOf, zipFileOf } from "../../src/course/questions/authoring/files.js";
import { saveEdits } from "../../src/course/questions/authoring/save.js";
import { searchQuestions, topicsOf } from "../../src/course/questions/authoring/search.js";
import { isInBank } from "../../src/course/questions/bank.js";
import { failedReport } from "../../src/course/questions/check-question.js";
import { questionVersions } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { listQuestions } from "../../src/course/questions/shelf.js";
import { versionHash } from "../../src/course/questions/versions.js";
import { coursePath } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";
import { questionPath, variantNumber } from "./addresses.js";
import { reportView } from "./report-view.js";
import { Trial } from "./trial.js";
import type { BrowsePage, QuestionPage } from "./view-models.js";

const DIFFICULTIES = ["Any", "Easy", "Medium", "Hard"];

async function browsePage(visit: VisitBy<"staff">): Promise<void> {
  const all = await listQuestions(visit.course);
  const search = {
    words: visit.query("words"),
    topic: visit.query("topic"),
    difficulty: Number(visit.query("difficulty")),
  };
  const found = searchQuestions(all, search).map((entry) => ({
    ...entry,
    level: entry.difficulty ? DIFFICULTIES[entry.difficulty] : undefined,
    about: entry.topics.filter((topic) => topic !== folderOf(entry)).join(", "),
  }));
  const bank = found.filter(({ own }) => !own);
  visit.page("questions/browse", {
    search,
    searching: Object.values(search).some(Boolean),
    topics: [{ value: "", label: "Any" }, ...[...new Set(all.flatMap(topicsOf))].sort()],
    difficulties: DIFFICULTIES.map((label, level) => ({
      value: level ? String(level) : "",
      label,
    })),
    own: found.filter(({ own }) => own),
    bank,
    folders: [...groupBy(bank, folderOf)].map(([folder, entries]) => ({
      name: folder.replaceAll("-", " "),
      entries,
    })),
  } satisfies BrowsePage);
}

function folderOf({ id }: { id: string }): string {
  return id.split("/").slice(0, -1).join("/");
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
