import type { AssignmentSource } from "../../src/course/assignments/assignment-file.js";
import { findAssignment } from "../../src/course/assignments/assignment.js";
import { needsPreview, type EffectOptions } from "../../src/course/assignments/effects.js";
import {
  previewPublication,
  publish,
  type PublicationPreview,
} from "../../src/course/assignments/publish.js";
import { jobTask, type JobReport } from "../jobs/job-task.js";

interface Input extends EffectOptions {
  readonly source: AssignmentSource;
  /** The assignment's revision when the form was opened. */
  readonly revision?: number;
  /** The stored draft that is being published. */
  readonly replaces?: string;
  /** Where a preview is shown. */
  readonly previewPage: string;
}

/** A change that waits for the instructor to look at it. */
export interface PendingChange extends PublicationPreview {
  readonly source: AssignmentSource;
  /** Someone else changed the assignment while the form was open. */
  readonly isStale: boolean;
  /** The token of the same change where students keep their numbers. */
  readonly keepingToken: string;
}

/** Without a preview's token, it publishes only what moves no grade and gives nobody new numbers. */
export default jobTask(
  async (
    { course, act, onProgress },
    { source, revision, previewPage, ...options }: Input,
  ): Promise<JobReport & { pending?: PendingChange }> => {
    const before = await findAssignment(course, source.slug);
    let { expect } = options;
    if (before && expect === undefined) {
      const preview = await previewPublication(course, source, act.now);
      const isStale =
        revision !== undefined && revision !== before.revision && preview.changes.length > 0;
      if (isStale || needsPreview(preview.effects)) {
        const keeping =
          preview.effects.renewals.length > 0
            ? await previewPublication(course, source, act.now, { keepNumbers: true })
            : preview;
        return {
          resultPage: previewPage,
          pending: { ...preview, source, isStale, keepingToken: keeping.effects.token },
        };
      }
      expect = preview.effects.token;
    }
    const { notices } = await publish(course, source, act, { ...options, expect, onProgress });
    return {
      summary: before ? "The changes are saved." : `${source.title} is published.`,
      notices,
    };
  },
);
