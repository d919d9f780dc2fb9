import { INSTRUCTOR, type Expectations } from "../audiences.js";

const PATH = "/courses/:course/assignments/:assignment";

export default {
  "GET /courses/:course/assignments": INSTRUCTOR,
  [`POST ${PATH}/publish`]: INSTRUCTOR,
  [`POST ${PATH}/move`]: INSTRUCTOR,
  [`GET ${PATH}/manage`]: INSTRUCTOR,
  [`POST ${PATH}/copy`]: INSTRUCTOR,
  [`POST ${PATH}/to-draft`]: INSTRUCTOR,
  [`POST ${PATH}/delete`]: INSTRUCTOR,
  [`GET ${PATH}/archive`]: INSTRUCTOR,
  [`POST ${PATH}/archive`]: INSTRUCTOR,
  [`POST ${PATH}/bring-back`]: INSTRUCTOR,
  [`POST ${PATH}/trial`]: INSTRUCTOR,
  [`POST ${PATH}/trial/end`]: INSTRUCTOR,
  [`GET ${PATH}/trial`]: INSTRUCTOR,
  [`GET ${PATH}/trial/clock`]: INSTRUCTOR,
  [`GET ${PATH}/trial/changes`]: INSTRUCTOR,
  [`GET ${PATH}/trial/paper.pdf`]: INSTRUCTOR,
  [`GET ${PATH}/trial/solutions.pdf`]: INSTRUCTOR,
  [`POST ${PATH}/trial/start`]: INSTRUCTOR,
  [`POST ${PATH}/trial/finish`]: INSTRUCTOR,
  [`POST ${PATH}/trial/presence`]: INSTRUCTOR,
  [`POST ${PATH}/trial/questions/:question`]: INSTRUCTOR,
  [`POST ${PATH}/trial/questions/:question/reading`]: INSTRUCTOR,
  [`POST ${PATH}/trial/questions/:question/fresh`]: INSTRUCTOR,
  [`POST ${PATH}/trial/questions/:question/parts/:part/files`]: INSTRUCTOR,
  [`POST ${PATH}/trial/questions/:question/parts/:part/files/remove`]: INSTRUCTOR,
  [`GET ${PATH}/trial/files/:file`]: INSTRUCTOR,
} satisfies Expectations;
