// The exam as LaTeX: the same words, formulas, boxes, room to work and vector figures. pdflatex is
// handed its numbers, the paths of its figures and the places of their labels, and tags nothing.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findQuestion } from "../../../dist/src/course/questions/question-files.js";
import { drawFigure } from "../../../dist/src/document/figure/draw-figure.js";
import { painted } from "../../../dist/src/document/layout/drawing.js";
import { qrCode } from "../../../dist/src/document/layout/qr-code.js";
import { readInline, readMarkdown } from "../../../dist/src/document/markdown.js";
import { pointsText, totalText } from "../../../dist/src/document/pages/points.js";
import { unmarkValues } from "../../../dist/src/quantity/print-number.js";
import { drawVariant } from "../../../dist/src/question/draw/draw.js";
import { loadQuestion } from "../../../dist/src/question/read/load.js";
import { presentQuestion } from "../../../dist/src/question/present/present.js";
import { run } from "../processes.js";
import { QUESTIONS, sampleStudents, TITLE } from "./exam.js";

const PREAMBLE = String.raw`\documentclass[11pt,a4paper,twoside]{article}
\usepackage{amsmath}
\setlength{\textwidth}{446bp}\setlength{\textheight}{694bp}\setlength{\topmargin}{-44bp}
\setlength{\oddsidemargin}{3bp}\setlength{\evensidemargin}{3bp}\setlength{\headheight}{36bp}
\setlength{\headsep}{18bp}\setlength{\parindent}{0pt}\setlength{\unitlength}{1bp}\raggedbottom
\newbox\holder\makeatletter
\def\@oddhead{\vbox{\copy\holder\kern2pt\hrule}}\let\@evenhead\@oddhead
\def\@oddfoot{\footnotesize ${TITLE}\hfill Page \thepage}\let\@evenfoot\@oddfoot
\makeatother
\begin{document}
`;

/** As math where the text fonts have no such letter, or have it only as a bitmap. */
const SIGNS = {
  "\u00a0": "~",
  "%": "\\%",
  "&": "\\&",
  "°": "$^\\circ$",
  "·": "$\\cdot$",
  "²": "$^2$",
  "³": "$^3$",
  "−": "$-$",
  "×": "$\\times$",
};

/** Writes the papers of some students as one document, and gives the job that typesets it. */
export function latexJob(folder, students) {
  const questions = QUESTIONS.map((id) => loadQuestion(findQuestion(id)));
  const papers = sampleStudents(students).map((student) => paper(student, questions));
  writeFileSync(join(folder, "like.tex"), `${PREAMBLE}${papers.join("\n")}\\end{document}\n`);
  return async () => {
    const flags = ["-interaction=nonstopmode", "-halt-on-error"];
    const result = await run("pdflatex", [...flags, "like.tex"], { cwd: folder });
    return { ...result, pages: Number(/\((\d+) pages/.exec(result.stdout)?.[1]) };
  };
}

function paper({ id, name }, bank) {
  const questions = bank.map((each) => ({
    statement: presentQuestion(each, drawVariant(each, `${id} ${each.id}`)),
  }));
  const qr = literal(qrCode(id, 0, 0, 34).operators, 34);
  return String.raw`\cleardoublepage\setcounter{page}{1}
\setbox\holder\hbox to\textwidth{${name}\quad{\small ${id}}\hfill\texttt{${id}}\quad\begin{picture}(34,34)${qr}\end{picture}}
\begin{center}{\LARGE ${TITLE}}\\[3pt]\small ${questions.length} questions $\cdot$ ${totalText(questions)}\end{center}
${questions.map(question).join("\n")}`;
}

function question({ statement }, index) {
  const { title, text, figure, parts } = statement;
  return String.raw`\par\vspace{16pt}\vbox{{\large\bfseries Question ${index + 1}. ${line(title)}}\hfill{\small ${totalText([{ statement }])}}\par\smallskip
${prose(text)}
\par\medskip\hbox to\textwidth{\hss${picture(drawFigure(figure))}\hss}}
${parts.map((each) => part(each, index + 1)).join("\n")}`;
}

function part({ id, type, ask, points, options = [], tolerance = "", unit = "" }, number) {
  const isChoice = type === "choice";
  const choices = options.map((option) => `\\par ${option.id}.\\quad ${line(option.text)}`);
  const room = isChoice ? 0 : Math.min(150, 50 + 20 * points);
  return String.raw`\par\vspace{10pt}\vbox{\makebox[22bp][l]{(${id})}\parbox[t]{366bp}{${prose(ask)}${choices.join("")}}\hfill{\small[${pointsText(points)}]}\par\vspace{${room + 5}bp}
\hfill{\small\itshape ${words(tolerance)}}\quad{\small\bfseries ${number}${id}} \framebox(${isChoice ? 40 : 124},24){} \makebox[56bp][l]{${words(unit)}}}`;
}

function picture({ width, height, elements }) {
  const paths = elements
    .filter(({ kind }) => kind === "path")
    .map((path) => `q ${painted(path)} Q`);
  const labels = elements
    .filter(({ kind }) => kind === "label")
    .map(({ text, at: [x, y], align }) => {
      const side = { start: "l", middle: "c", end: "r" }[align];
      return `\\put(${x},${(height - y).toFixed(2)}){\\makebox[0pt][${side}]{${line(text)}}}`;
    });
  const content = [literal(paths.join("\n"), height), ...labels].join("\n");
  return `\\footnotesize\\begin{picture}(${width},${height})${content}\\end{picture}`;
}

/** Never as the argument of a macro, which would have TeX read it again. */
function literal(operators, height) {
  return `\\pdfliteral{q 1 0 0 -1 0 ${height} cm ${operators} Q}`;
}

function prose(markdown) {
  const block = ({ kind, tex, content }) =>
    kind === "display" ? `\\[${unmarkValues(tex)}\\]` : `\\par ${content.map(inline).join("")}`;
  return readMarkdown(markdown).map(block).join("\n");
}

function line(markdown) {
  return readInline(markdown).map(inline).join("");
}

function inline({ kind, tex, text }) {
  return kind === "math" ? `$${unmarkValues(tex)}$` : words(text);
}

function words(text) {
  return text.replace(/./g, (character) => SIGNS[character] ?? character);
}
