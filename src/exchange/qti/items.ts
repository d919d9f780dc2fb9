import { escapeHtml } from "../../document/html/escape.js";
import type { PartStatement } from "../../question/present/statement.js";
import type { Part } from "../../question/question.js";
import type { NumberKey } from "../../question/variant.js";
import { answerScale, scaled } from "../lms/answer-scale.js";
import type { Dealt, Notify, Shown } from "../lms/deal.js";
import { lineHtml, type LmsHtml } from "../lms/lms-html.js";
import { branch, leaf } from "../lms/xml.js";
import { withCanvasMath } from "./canvas-math.js";
import { fittedFeedback } from "./feedback.js";
import {
  choiceResponse,
  essayResponse,
  material,
  numberResponse,
  type Response,
} from "./responses.js";

/** Canvas keeps four decimals, which then cost at most a twentieth of the tolerance. */
const LEAST_TOLERANCE = 0.001;
/** In characters of HTML (Canvas's `raw_fields.rb`). */
const LONGEST_TEXT = 16_384;

/** An item for one part of each variant. Every `ident` starts with `prefix`. */
export function partItems(
  dealt: Dealt,
  place: number,
  prefix: string,
  html: LmsHtml,
  notify: Notify,
): string[] {
  const part = dealt.question.parts[place] as Part;
  const scale = part.type === "number" && answerScale(dealt, part, LEAST_TOLERANCE, notify);
  if (part.type === "written" || part.type === "expression") {
    notify(`${dealt.name}: part ${part.id} is an essay, to be marked by hand.`);
  }

  const respond = ({ statement, variant }: Shown, ident: string): Response => {
    const [asked, key] = [statement.parts[place] as PartStatement, variant.keys[part.id]];
    if (asked.type === "number" && scale) {
      const { also = [], ...band } = key as NumberKey;
      const unit = scale.label && `, in <strong>${escapeHtml(scale.label)}</strong>`;
      const prompt = `<p>Enter a number alone${unit}. It must be right ${escapeHtml(asked.tolerance)}.</p>`;
      const bands = [band, ...also].map((one) => scaled(one, scale));
      return numberResponse(bands, prompt);
    }
    if (asked.type === "choice" && key?.type === "choice") {
      return choiceResponse(
        asked.options.map(({ id, text }) => ({
          ident: `${ident}_${id}`,
          html: lineHtml(text),
          isRight: id === key.answer,
        })),
      );
    }
    const symbols = asked.type === "expression" ? asked.symbols.map(({ tex }) => `$${tex}$`) : [];
    return essayResponse(symbols.length > 0 ? `<p>Use ${lineHtml(symbols.join(", "))}.</p>` : "");
  };

  return dealt.variants.map((shown, index) => {
    const ident = `${prefix}_${index + 1}`;
    const response = respond(shown, ident);
    const solution = fittedFeedback(shown.solution, place, html, (loss) =>
      notify(`${dealt.name}: to fit Canvas's limit on feedback, ${loss}.`),
    );
    const text = standaloneText(shown, place, html) + response.prompt;
    if (withCanvasMath(text).length > LONGEST_TEXT) {
      notify(`${dealt.name}: part ${part.id} is too long for Canvas to save if you edit it there.`);
    }
    return branch(
      "item",
      { ident, title: `${dealt.name} (${part.id}), variant ${index + 1}` },
      metadata({ question_type: response.type, points_possible: part.points }),
      branch("presentation", {}, material(text), response.input),
      processing(response),
      branch("itemfeedback", { ident: "general_fb" }, branch("flow_mat", {}, material(solution))),
    );
  });
}

/** Canvas draws each part from another variant, so an item repeats all that came before it. */
function standaloneText({ statement }: Shown, place: number, html: LmsHtml): string {
  const asks = statement.parts.slice(0, place + 1).map((part) => html.ask(part));
  const [earlier, own] = [asks.slice(0, -1).join(""), asks.at(-1) ?? ""];
  const lead =
    earlier &&
    "<p><em>The numbers here may differ from those in your other questions. These earlier parts " +
      `are repeated for reference:</em></p><blockquote>${earlier}</blockquote>` +
      "<p><em>Answer this part:</em></p>";
  return html.problem(statement) + lead + own;
}

function metadata(fields: Record<string, string | number>): string {
  const entries = Object.entries(fields).map(([label, entry]) =>
    branch("qtimetadatafield", {}, leaf("fieldlabel", label), leaf("fieldentry", entry)),
  );
  return branch("itemmetadata", {}, branch("qtimetadata", {}, ...entries));
}

function processing({ right }: Response): string {
  const score = { varname: "SCORE", vartype: "Decimal", minvalue: 0, maxvalue: 100 };
  const showSolution = branch(
    "respcondition",
    { continue: "Yes" },
    branch("conditionvar", {}, leaf("other", "")),
    leaf("displayfeedback", "", { feedbacktype: "Response", linkrefid: "general_fb" }),
  );
  const awards = right.map((condition) =>
    branch(
      "respcondition",
      { continue: "No" },
      branch("conditionvar", {}, condition),
      leaf("setvar", 100, { action: "Set", varname: "SCORE" }),
    ),
  );
  const outcomes = branch("outcomes", {}, leaf("decvar", "", score));
  return branch("resprocessing", {}, outcomes, showSolution, ...awards);
}
