import { GREEK } from "../symbol.js";

const SIGNS = new Map([
  ...GREEK,
  ...Object.entries({
    ...{ epsilon: "ε", varphi: "φ", vartheta: "θ", varrho: "ρ", iota: "ι", upsilon: "υ", Xi: "Ξ" },
    ...{
      infty: "∞",
      ell: "l",
      hbar: "ħ",
      partial: "∂",
      nabla: "∇",
      int: "∫",
      sum: "Σ",
      prime: "'",
      circ: "°",
    },
    ...{ times: "*", cdot: "*", div: "/", ast: "*", star: "*", approx: "=", degree: "°" },
    ...{ vert: "|", lvert: "|", rvert: "|", "{": "(", "}": ")", langle: "⟨", rangle: "⟩" },
    ...{ lfloor: "⌊", rfloor: "⌋", lceil: "⌈", rceil: "⌉" },
  }),
]);

const ACCENTS = new Map(
  Object.entries({
    ...{ dot: "\u0307", ddot: "\u0308", bar: "\u0304", overline: "\u0304", vec: "\u20d7" },
    ...{ hat: "\u0302", widehat: "\u0302", tilde: "\u0303", widetilde: "\u0303" },
  }),
);

const SPACE = /^([,;: ]|q?quad)$/;
const LAYOUT = /^(left|right|[bB]igg?[lr]?|(display|text)style|rm|it|bf|[!()[\]])$/;
const FONT = /^(math[a-z]+|text(rm|it|bf)?|boldsymbol|bm|mbox|boxed)$/;

/** Writes TeX on one line: `\frac{\dot m}{2}` becomes `((ṁ)/(2))`. Other text stays as it is. */
export function fromTex(tex: string): string {
  const source = tex.replace(/\{([.,])\}/g, "$1").replace(/[$~]/g, " ");
  const tokens = (source.match(/\\[a-zA-Z]+\s*|\\.|[^]/gu) ?? []).reverse();
  let text = readUntil("}", tokens);
  // A brace that closes nothing is kept, so that it is reported.
  while (tokens.pop()) text += `)${readUntil("}", tokens)}`;
  return text;
}

/** The tokens are a stack. The closer is left on it. */
function readUntil(closer: string, tokens: string[]): string {
  let text = "";
  while (tokens.length > 0 && tokens.at(-1) !== closer) text += readOne(tokens);
  return text;
}

function readArgument(tokens: string[]): string {
  while (tokens.at(-1) === " ") tokens.pop();
  if (tokens.at(-1) !== "{") return readOne(tokens);
  tokens.pop();
  const text = readUntil("}", tokens);
  return tokens.pop() ? text : `(${text}`;
}

function readOne(tokens: string[]): string {
  if (tokens.at(-1) === "{") {
    const group = readArgument(tokens);
    return group && `(${group})`;
  }
  const token = tokens.pop() ?? "";
  if (token === "_") return `_${readArgument(tokens).replace(/\s/g, "")}`;
  if (token.length < 2 || !token.startsWith("\\")) return token;
  return readCommand(token.slice(1).trim() || " ", tokens);
}

function readCommand(name: string, tokens: string[]): string {
  const accent = ACCENTS.get(name);
  if (accent) return readArgument(tokens) + accent;
  if (/^[cdt]?frac$/.test(name)) {
    const [above, below] = [readArgument(tokens), readArgument(tokens)];
    const isNumber = [above, below].every((side) => /^\d+$/.test(side));
    return isNumber ? ` ${above}⁄${below} ` : `((${above})/(${below}))`;
  }
  if (name === "sqrt") return readRoot(tokens);
  if (name === "operatorname") return ` ${readArgument(tokens)} `;
  if (FONT.test(name)) return readArgument(tokens);
  if (LAYOUT.test(name)) return "";
  return SPACE.test(name) ? " " : (SIGNS.get(name) ?? ` ${name} `);
}

function readRoot(tokens: string[]): string {
  if (tokens.at(-1) !== "[") return `√(${readArgument(tokens)})`;
  tokens.pop();
  const index = readUntil("]", tokens);
  tokens.pop();
  return `((${readArgument(tokens)})^(1/(${index})))`;
}
