// Every action that is exported here is played.

export { answer, answerAfterTheEnd } from "./answer.js";
export { backUp, restore } from "./backups.js";
export { changePoints, changeScheme } from "./grading.js";
export { enterPaper, importSheet } from "./paper.js";
export { merge } from "./merging.js";
export { publish } from "./publishing.js";
export { regrade } from "./regrading.js";
export { close, extend, release, withdraw } from "./releasing.js";
export { editInBrowser, publishFileAgain } from "./republishing.js";
export { choose, override, settle } from "./reviewing.js";
export { correctId, drop, enrol } from "./roster.js";
export { askAgain, replyToRequest, withdrawRequest } from "./second-looks.js";
export { changeStanding, dateSection } from "./sections.js";
export { archiveAndBringBack, copyTryAndDelete, reorder } from "./shelving.js";
export { finish, start, view, wait } from "./sitting.js";
export { changeFiles, changeRubric, markByRubric } from "./written.js";
