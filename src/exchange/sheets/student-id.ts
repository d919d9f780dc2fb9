import { InputError, type Place } from "../../errors/input-error.js";

/** What Windows, macOS or Linux would refuse as a file's name, or take for a path. */
const UNSAFE_FILE_NAME = /[\\/:*?"<>|\p{Cc}\p{Cf}]|^\.|\.$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;
const INNER_SLASH = /(?<=[\p{L}\p{N}][.)]? ?)\/(?= ?[\p{L}\p{N}(])/gu;
const MAX_ID_BYTES = 100;
const ROUNDED_BY_EXCEL = /^\d[.,]\d+E\+\d+$/i;

export function checkStudentId(id: string, place?: Place): void {
  const fail = (problem: string, remedy: string): never => {
    throw new InputError(problem, remedy, place);
  };
  if (UNSAFE_FILE_NAME.test(id.replace(INNER_SLASH, "~")) || Buffer.byteLength(id) > MAX_ID_BYTES) {
    fail(
      `the student id ${JSON.stringify(id.slice(0, MAX_ID_BYTES))} is not safe as a file name`,
      `Papers are named after it. Use up to ${MAX_ID_BYTES} letters and digits, with hyphens, underscores or slashes between them.`,
    );
  }
  if (ROUNDED_BY_EXCEL.test(id)) {
    fail(
      `a spreadsheet has rounded the student id to "${id}"`,
      "Download the roster again, and use it without saving it from the spreadsheet.",
    );
  }
}

/** An id as the name of a file. A slash becomes `~` and a `~` is doubled, so no two ids share one. */
export function idAsFileName(id: string): string {
  return id.replaceAll("~", "~~").replaceAll("/", "~");
}
