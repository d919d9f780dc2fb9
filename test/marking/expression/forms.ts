// Formulas as nested lists, such as ["+", "x", 1], to be rewritten apart from the code under test.

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  neg: (a) => -a,
};

export function formOf(node) {
  if (node.kind === "number") return node.value;
  if (node.kind === "name") return node.name;
  if (node.kind === "negate") return ["neg", formOf(node.operand)];
  if (node.kind === "binary") return [node.operator, formOf(node.left), formOf(node.right)];
  return [node.name, ...node.arguments.map(({ value }) => formOf(value))];
}

export function valueOf(form, at) {
  if (!Array.isArray(form))
    return typeof form === "number" ? form : { pi: Math.PI, e: Math.E, ...at }[form];
  const [head, ...inputs] = form;
  return (ARITHMETIC[head] ?? Math[head])(...inputs.map((input) => valueOf(input, at)));
}

/** `spell` gives a symbol's text, and `times` is the sign of a product. */
export function textOf(form, spell, times) {
  if (!Array.isArray(form)) return typeof form === "number" ? `(${form})` : spell(form);
  const [head, ...inputs] = form;
  const [a, b] = inputs.map((input) => textOf(input, spell, times));
  if (head === "neg") return `(-${a})`;
  if (head === "^") return `(${a}^(${b}))`;
  return b === undefined ? `${head}(${a})` : `(${a}${head === "*" ? times : head}${b})`;
}

const is = (form, head) => Array.isArray(form) && form[0] === head;
const isSum = (form) => is(form, "+") || is(form, "-");

/** Each takes a form with its head and inputs, and gives an equal form or nothing. */
export const REWRITES = [
  (f, op, a, b) => (op === "+" || op === "*") && [op, b, a],
  (f, op, a, b) => op === "-" && ["neg", ["-", b, a]],
  (f, op, a, b) => op === "/" && ["*", a, ["^", b, -1]],
  (f, op, a, b) => op === "*" && isSum(b) && [b[0], ["*", a, b[1]], ["*", a, b[2]]],
  (f, op, a, b) => (op === "*" || op === "/") && isSum(a) && [a[0], [op, a[1], b], [op, a[2], b]],
  (f, op, a, b) => isSum(f) && is(b, "/") && ["/", [op, ["*", a, b[2]], b[1]], b[2]],
  (f, op, a, b) => isSum(f) && ["*", a, [op, 1, ["/", b, a]]],
  (f, op, a, b) => op === "+" && ["/", ["-", ["^", a, 2], ["^", b, 2]], ["-", a, b]],
  (f, op, a, b) => op === "^" && b === 2 && ["*", a, a],
  (f, op, a, b) => op === "^" && is(b, "/") && b[2] === 4 && b[1] === 1 && ["sqrt", ["sqrt", a]],
  (f, op, a) => op === "exp" && ["^", "e", a],
  (f, op, a) => op === "exp" && ["/", 1, ["exp", ["neg", a]]],
  (f, op, a) => op === "cosh" && ["/", ["+", ["exp", a], ["exp", ["neg", a]]], 2],
  (f, op, a) => op === "sin" && ["cos", ["-", ["/", "pi", 2], a]],
  (f, op, a) => op === "sin" && ["*", ["tan", a], ["cos", a]],
  (f, op, a, b) => op === "/" && typeof b === "number" && ["*", Number((1 / b).toPrecision(3)), a],
];

/** Each gives a form that a careless student might, or nothing. */
export const MUTATIONS = [
  (f, op, a) => isSum(f) && a,
  (f, op, a, b) => isSum(f) && b,
  (f, op, a, b) => isSum(f) && [op === "+" ? "-" : "+", a, b],
  (f, op, a, b) => isSum(f) && [op, a, ["*", 1.02, b]],
  (f, op, a, b) => op === "/" && ["/", b, a],
  (f) => ["*", 2, f],
  (f) => ["*", 0.97, f],
  (f) => typeof f === "number" && f + 1,
  (f, op, a) => op === "sin" && ["tan", a],
  (f, op, a) => op === "sin" && a,
  (f, op, a) => op === "cosh" && ["sinh", a],
  (f, op, a) => op === "cosh" && ["exp", a],
  (f, op, a) => op === "exp" && ["+", 1, a],
];

/** Every form that one of the rules makes at one place. */
export function changesOf(form, rules) {
  const here = rules
    .map((rule) => rule(form, ...(Array.isArray(form) ? form : [])))
    .filter(Boolean);
  if (!Array.isArray(form)) return here;
  const below = form.flatMap((input, index) =>
    index === 0 ? [] : changesOf(input, rules).map((changed) => form.with(index, changed)),
  );
  return [...here, ...below];
}
