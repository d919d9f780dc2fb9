import { saveEdits } from "../../src/course/questions/authoring/save.js";
import { isInBank } from "../../src/course/questions/bank.js";
import { failedReport } from "../../src/course/questions/check-question.js";
import { questionVersions } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { versionHash } from "../../src/course/questions/versions.js";
import { decodeText, readTextFile } from "../../src/course/text-file.js";
import { packagePath } from "../../src/package-path.js";
import type { QuestionSource } from "../../src/question/question.js";
import { leaveNotice } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";
import { questionPath, variantNumber } from "./addresses.js";
import { reportView, type ReportView } from "./report-view.js";
import { Trial } from "./trial.js";
import type { EditorExtras, EditorForm, EditorPage } from "./view-models.js";

type Author = VisitBy<"instructor">;

/** It draws nothing, so that even a question that is too heavy to preview opens at once. */
async function openEditor(visit: Author): Promise<void> {
  const questions = await QuestionResolver.of(visit.course);
  const id = visit.query("id");
  const over = questions.ownVersions.get(id) ?? "";
  const source = id ? await questions.source(id, visit.query("version")) : undefined;
  const text = source?.text ?? readTextFile(packagePath("templates", "new-question.yaml"));
  const version = source ? versionHash(source) : "";
  await editorPage(visit, { id, text, from: id, version, over, variant: 1 });
}

async function editorPage(
  visit: Author,
  draft: EditorForm,
  extras: EditorExtras = {},
): Promise<void> {
  visit.page("questions/editor", {
    draft,
    draftKey: JSON.stringify(["question", visit.course.id, visit.account.id, draft.from]),
    posted: visit.req.method === "POST",
    inBank: isInBank(draft.from),
    uses: (await QuestionResolver.of(visit.course)).usesOf(draft.from),
    ...extras,
  } satisfies EditorPage);
}

function postedDraft(visit: Author): EditorForm {
  return {
    id: visit.field("id").trim(),
    text: visit.field("text"),
    from: visit.field("from"),
    version: visit.field("version"),
    over: visit.field("over"),
    variant: variantNumber(visit.field("variant")),
  };
}

function fileOf({ id }: EditorForm): Pick<QuestionSource, "id" | "file"> {
  return { id, file: `${id || "question"}.yaml` };
}

async function sourceOf({ course }: Author, draft: EditorForm): Promise<QuestionSource> {
  const { id, file } = fileOf(draft);
  const questions = await QuestionResolver.of(course);
  const opened = draft.from ? await questions.source(draft.from, draft.version) : undefined;
  return { id, file, text: decodeText(Buffer.from(draft.text), file), images: opened?.images };
}

function trialFor({ site, course }: Author): Trial {
  return new Trial(site.workers, course.decimalMark ?? undefined);
}

/** Draws one variant. If that fails, it returns a report that says why. */
async function previewOf(
  visit: Author,
  draft: EditorForm,
): Promise<{ preview: { title: string; html: string } } | { report: ReportView }> {
  try {
    const source = await sourceOf(visit, draft);
    const { title, html } = await trialFor(visit).preview(source, draft.variant);
    return { preview: { title, html } };
  } catch (error) {
    return { report: reportView(failedReport(fileOf(draft), error)) };
  }
}

async function checkOf(visit: Author, draft: EditorForm): Promise<{ report: ReportView }> {
  const report = await sourceOf(visit, draft).then(
    (source) => trialFor(visit).check(source),
    (error: unknown) => failedReport(fileOf(draft), error),
  );
  return { report: reportView(report) };
}

/** Previews and checks the draft for a browser without JavaScript. */
async function tryWithoutScript(visit: Author): Promise<void> {
  const posted = postedDraft(visit);
  const draft = { ...posted, variant: posted.variant + (visit.field("another") ? 1 : 0) };
  const shown = await previewOf(visit, draft);
  const checked = "preview" in shown ? await checkOf(visit, draft) : { paused: true };
  await editorPage(visit, draft, { ...shown, ...checked });
}

async function save(visit: Author): Promise<void> {
  const draft = postedDraft(visit);
  const { source } = await trialFor(visit).preview(await sourceOf(visit, draft));
  await saveEdits(visit.course, [{ source, over: draft.over }], visit.act);
  const next = questionPath(visit.course, source.id);
  leaveNotice(visit, "The question is saved.");
  if (visit.wantsJson) visit.res.json({ next });
  else visit.redirect(next);
}

/** After a conflict the author sees the other version, and so may then save over it. */
async function editAgain(visit: Author): Promise<void> {
  const draft = postedDraft(visit);
  if (visit.problem?.code !== "conflict") return editorPage(visit, draft);
  const theirs = await (await QuestionResolver.of(visit.course)).source(draft.id);
  const over = versionHash(theirs);
  const saved = (await questionVersions(visit.course, draft.id)).find(({ hash }) => hash === over);
  await editorPage(visit, { ...draft, over }, { rival: { ...saved, text: theirs.text } });
}

const PATH = "/courses/:course/questions";

export const routes = [
  get(`${PATH}/edit`, "instructor", openEditor),
  post(`${PATH}/edit`, "instructor", tryWithoutScript),
  post(`${PATH}/save`, "instructor", save, { retry: editAgain }),
  post(`${PATH}/preview`, "instructor", async (visit) => {
    visit.res.json(await previewOf(visit, postedDraft(visit)));
  }),
  post(`${PATH}/check`, "instructor", async (visit) => {
    visit.res.json(await checkOf(visit, postedDraft(visit)));
  }),
];
