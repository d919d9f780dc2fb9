import { isBlock, isInk, isWhite } from "./html-looks.js";
import { classesOf, styleOf, type Element } from "./html-nodes.js";

// These list what is carried over, or only lays a page out. Whatever they lack is a loss.

const ELEMENTS = oneOf(`
  p div span font br wbr nobr hr h[1-6] blockquote center address section article aside header footer
  main figure figcaption fieldset legend label html body meta link a img q abbr acronym time bdi lang
  b strong i em var cite dfn u ins s strike del sup sub small big pre code tt kbd samp
  ul ol li dl dt dd table caption colgroup col thead tbody tfoot tr th td o:p w:sdt\\w* st1:\\w+`);

const ATTRIBUTES = oneOf(`
  style class face color bgcolor href src alt type start reversed value colspan rowspan
  id name lang xml:lang xmlns.* dir role aria-.* data-.* target rel title tabindex translate nowrap
  contenteditable spellcheck draggable loading decoding srcset sizes size width height align valign
  border bordercolor cellpadding cellspacing frame rules scope headers span summary clear hspace vspace
  cite datetime charset content http-equiv v:shapes x:\\w+`);

const CLASSES = oneOf(`
  Mso\\w+ (Spell|Gram)E WordSection\\d+ xl\\d+ Apple-.* western [ps]\\d+ nolink multilang editor-indent
  atto_.* mce-.* img-.* (general)?table(-.*)? text-(left|right|center|justify|start|end) align-.*
  float-.* [mp][tblrsexy]?-(\\d|auto) [wh]-\\d+ (filter_)?mathjaxloader_equation language-.*
  worked(-.*)? prose-.* math-display figure`);

const STYLES = oneOf(`
  font font-(family|size|weight|style|stretch|kerning|size-adjust|optical-sizing)
  font-(feature|variation)-settings font-variant-(?!caps).* text-decoration.* list-style(-type|-position)?
  text-(align.*|indent|justify|autospace|rendering|wrap.*|size-adjust) (margin|padding)(-.*)?
  (min-|max-)?(width|height) line-height (letter|word)-spacing word-(wrap|break) overflow.* hyphens
  float clear box-sizing table-layout caption-side border-(collapse|spacing|radius|image.*) direction
  (page-)?break-.* orphans widows tab-stops cursor caret-color outline.* layout-grid-mode visibility
  background-(position.*|size|repeat.*|attachment|origin|clip) mso-.* -(webkit|moz|ms)-.* --.*`);

const HARMLESS_VALUES = new Map<string, (value: string) => boolean>([
  ["color", isInk],
  ["background", isWhite],
  ["background-color", isWhite],
  ["vertical-align", matches("super sub baseline top middle bottom text-top text-bottom")],
  ["display", matches("block inline inline-block table.* list-item")],
  ["white-space", matches("normal nowrap pre-wrap")],
  ["white-space-collapse", matches("collapse preserve")],
  ["position", matches("static relative")],
  ["unicode-bidi", matches("embed isolate")],
  ["opacity", matches("1")],
]);

/** What an element says that the question's file will not. */
export function lossesOf(element: Element): string[] {
  const { name, attribs } = element;
  if (!ELEMENTS.test(name)) return [`the <${name}> element`];
  const attributes = Object.keys(attribs).filter((one) => !ATTRIBUTES.test(one));
  const classes = classesOf(element).filter((one) => !CLASSES.test(one));
  const styles = [...styleOf(element)].filter((style) => !isHarmless(element, ...style));
  return [
    ...(attribs.title && !/^(a|img)$/.test(name) ? [`the tooltip "${attribs.title}"`] : []),
    ...attributes.map((attribute) => `the attribute \`${attribute}\``),
    ...classes.map((one) => `the class \`${one}\``),
    ...styles.map(([property, value]) => `the style \`${property}: ${value}\``),
  ];
}

function isHarmless(element: Element, property: string, value: string): boolean {
  if (STYLES.test(property) || /^(none|normal|auto|0(px|pt|cm|in)?)$/.test(value)) return true;
  // Within a line, a border is a bar, a box or the line of a fraction.
  if (property.startsWith("border")) {
    return isBlock(element) || /^(t[a-z]+|img)$/.test(element.name) || /\bnone\b|^0/.test(value);
  }
  return HARMLESS_VALUES.get(property)?.(value) ?? false;
}

function oneOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join("|")})$`);
}

function matches(patterns: string): (value: string) => boolean {
  const pattern = oneOf(patterns);
  return (value) => pattern.test(value);
}
