import { AnswerPage } from "./answering/answer-page.js";
import { offerFinish } from "./answering/finish.js";
import { reportPresence } from "./answering/presence.js";
import { Sitting } from "./answering/sitting.js";

// Staff who view the page as a student get no sitting, and so nothing runs.
const facts = document.getElementById("sitting");
if (facts) {
  const page = new AnswerPage(new Sitting(facts.dataset));
  page.start();
  offerFinish(page);
  if (["open", "late"].includes(facts.dataset["state"] ?? "")) reportPresence(page);
  for (const text of document.querySelectorAll<HTMLElement>(".scripted")) text.hidden = false;
}
