// All that is used of MathJax. The build bundles this file into dist/vendor, so import only its type.

// None of these loads code or defines macros. `html` is here for `\class` alone.
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js";
import "@mathjax/src/js/input/tex/html/HtmlConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import "@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js";
import "@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js";

export { MathJaxStix2Font } from "@mathjax/mathjax-stix2-font/js/svg.js";
export { liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
export { RegisterHTMLHandler } from "@mathjax/src/js/handlers/html.js";
export { TeX } from "@mathjax/src/js/input/tex.js";
export { mathjax } from "@mathjax/src/js/mathjax.js";
export { SVG } from "@mathjax/src/js/output/svg.js";

export const PACKAGES = [
  "base",
  "ams",
  "boldsymbol",
  "cancel",
  "gensymb",
  "html",
  "textmacros",
  "textcomp",
  "upgreek",
];
