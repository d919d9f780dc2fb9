import type { LibraryEntry } from "../../src/course/questions/library.js";
import type { Use } from "../../src/course/questions/resolver.js";
import type { QuestionSource } from "../../src/question/question.js";
import type { Preview } from "./preview-question-task.js";
import type { ReportView } from "./report-view.js";

/** The fields of the editor's form. */
export interface EditorForm {
  readonly id: string;
  readonly text: string;
  /** The question and the version that were opened, whose images it keeps. */
  readonly from: string;
  readonly version: string;
  /** The course's latest version, when the author last saw it. */
  readonly over: string;
  readonly variant: number;
}

/** What the editor shows beside the form after a post. */
export interface EditorExtras {
  readonly preview?: Pick<Preview, "title" | "html">;
  readonly report?: ReportView;
  /** The draft cannot be drawn, so there is no preview. */
  readonly paused?: boolean;
  /** The version that someone else saved meanwhile. */
  readonly rival?: Partial<LibraryEntry> & { readonly text: string };
}

export interface EditorPage extends EditorExtras {
  readonly draft: EditorForm;
  /** The key under which the browser keeps unsaved text. */
  readonly draftKey: string;
  readonly posted: boolean;
  readonly inBank: boolean;
  readonly uses: readonly Use[];
}

export interface QuestionPage extends QuestionSource {
  readonly version: string;
  readonly preview: Preview | ReportView;
  readonly variant: number;
  readonly nextVariant: number;
  readonly own: boolean;
  readonly inBank: boolean;
  readonly superseded: boolean;
  readonly versions: readonly (LibraryEntry & { shown: boolean })[];
  readonly uses: readonly Use[];
  /** The assignments that were issued with another version than the latest. */
  readonly outdated: readonly Use[];
}
