import { numberText } from "../../src/quantity/print-number.js";
import { unitText } from "../../src/quantity/print-unit.js";
import { parseUnit } from "../../src/quantity/unit.js";
import { percent, slipsText, type Finding, type Report } from "../../src/question/check/finding.js";
import { renderFragment } from "../pages/templates.js";

export interface ReportView {
  readonly findings: readonly Finding[];
  readonly html: string;
}

const COUNTED_EXACTLY = 1e5;

/** What `check` found: as data for the editor's margin, and as a piece of a page. */
export function reportView(report: Report): ReportView {
  const { findings, parts, kept, variants = 0, neighbour, absurd } = report;
  const figure = (value: number): string => numberText(value, { figures: 3 });
  const html = renderFragment("questions/report", {
    findings,
    figures: kept !== undefined && {
      kept: percent(kept),
      variants: variants < COUNTED_EXACTLY ? variants : figure(variants),
      neighbour: percent(neighbour ?? 0),
      absurd: percent(absurd ?? 0),
      slips: slipsText([report]),
    },
    ranges: parts.map(({ id, min, max, unit }) => ({
      id,
      range: `${figure(min)} to ${figure(max)}\u00A0${unitText(parseUnit(unit))}`,
    })),
  });
  return { findings, html };
}
