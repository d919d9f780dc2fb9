import { STAFF, STUDENTS, type Expectations } from "../audiences.js";

const REVIEW = "/courses/:course/assignments/:assignment/review";

export default {
  "GET /assignments/:assignment/second-looks": STUDENTS,
  "POST /assignments/:assignment/second-looks": STUDENTS,
  "POST /assignments/:assignment/second-looks/:request/withdraw": STUDENTS,
  [`GET ${REVIEW}/second-looks/:request`]: STAFF,
  [`POST ${REVIEW}/second-looks/:request`]: STAFF,
} satisfies Expectations;
