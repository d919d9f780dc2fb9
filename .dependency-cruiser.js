// The second half of `npm run lint`. ESLint sees one file at a time, so it cannot find a circle.
export default {
  forbidden: [
    { name: "no-circle-of-imports", severity: "error", from: {}, to: { circular: true } },
  ],
  options: {
    includeOnly: "^(src|server|templates/scripts)/",
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
