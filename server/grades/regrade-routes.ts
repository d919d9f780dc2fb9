import { countMoves } from "../../src/course/grades/moves.js";
import { regradeOffer } from "../../src/course/grades/regrade/offer.js";
import { QuestionResolver, type IssuedQuestion } from "../../src/course/questions/resolver.js";
import { InputError } from "../../src/errors/input-error.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { jobResult, startJob } from "../jobs/start-job.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";
import type { FormValues } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";
import type applyTask from "./apply-regrade-task.js";
import type previewTask from "./preview-regrade-task.js";

const SECONDS = 1800;

type Preview = Awaited<ReturnType<typeof previewTask>>;

interface ChoicePage extends NamedAssignment {
  readonly questions: readonly IssuedQuestion[];
  readonly corrected: boolean;
  readonly offer: readonly string[];
}

interface PreviewPage extends NamedAssignment, Omit<Preview, "courseMoves" | "keptCourseMoves"> {
  readonly courseMoves?: CourseMovesView;
  readonly keptCourseMoves?: CourseMovesView;
  readonly rising: number;
  readonly falling: number;
  readonly paging: Paging;
  readonly job: string;
  readonly showsKept: boolean;
  readonly form: FormValues;
}

async function choicePage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const questions = await (await QuestionResolver.of(visit.course)).issuedQuestions(assignment);
  const corrected = questions.some(({ other }) => other);
  visit.page("grades/regrade", {
    assignment,
    path,
    questions,
    corrected,
    offer: await regradeOffer(visit.course, assignment),
  } satisfies ChoicePage);
}

async function startPreview(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const resolver = await QuestionResolver.of(visit.course);
  const sources = (await resolver.issuedQuestions(assignment))
    .filter(({ id }) => visit.fields("question").includes(id))
    .flatMap(({ other }) => other ?? []);
  await startJob<typeof previewTask>(
    visit,
    "grades/preview-regrade",
    { slug: assignment.slug, sources },
    {
      title: `Preview of regrading ${assignment.title}`,
      back: `${path}/regrade`,
      resultPage: `${path}/regrade/preview`,
      seconds: SECONDS,
    },
  );
}

async function previewOf(visit: VisitBy<"instructor">): Promise<Preview> {
  const preview = await jobResult<typeof previewTask>(
    visit,
    "grades/preview-regrade",
    visit.query("job"),
  );
  if (preview.slug === visit.param("assignment")) return preview;
  throw new NotFoundError("That is a preview of another assignment.");
}

async function previewPage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const preview = await previewOf(visit);
  const { items: moves, paging } = pageOfRows(visit, preview.moves);
  visit.page("grades/regrade-preview", {
    ...{ ...preview, ...countMoves(preview.moves), assignment, path, moves, paging },
    courseMoves: courseMovesView(visit, preview.courseMoves),
    keptCourseMoves: courseMovesView(visit, preview.keptCourseMoves),
    job: visit.query("job"),
    showsKept: preview.losesPoints,
    form: { falls: preview.losesPoints ? "" : "no" },
  } satisfies PreviewPage);
}

async function apply(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const { slug, sources, needReissue, token, keepingToken } = await previewOf(visit);
  const [falls, reason] = [visit.field("falls"), visit.field("reason").trim()];
  const reissue = visit.field("reissue") !== "";
  if (falls !== "yes" && falls !== "no") throw new InputError("Choose whether grades may fall.");
  if (!reason) throw new InputError("A regrade needs a reason.", "Say why, in a few words.");
  if (needReissue.length > 0 && !reissue) {
    throw new InputError("The givens have changed.", "Agree to the reissue, or put them back.");
  }
  const keepPoints = falls === "no";
  const input = {
    slug,
    sources,
    reason,
    reissue,
    keepPoints,
    expect: keepPoints ? keepingToken : token,
  };
  await startJob<typeof applyTask>(visit, "grades/apply-regrade", input, {
    title: `Regrading ${assignment.title}`,
    back: `${path}/regrade`,
    next: path,
    seconds: SECONDS,
  });
}

const PATH = "/courses/:course/assignments/:assignment/regrade";

export const routes = [
  get(PATH, "instructor", choicePage),
  post(PATH, "instructor", startPreview, { retry: choicePage }),
  get(`${PATH}/preview`, "instructor", previewPage),
  post(`${PATH}/preview`, "instructor", apply, { retry: previewPage }),
];
