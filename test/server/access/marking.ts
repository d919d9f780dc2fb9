import { STAFF, type Expectations } from "../audiences.js";

const ASSIGNMENT = "/courses/:course/assignments/:assignment";

export default {
  [`GET ${ASSIGNMENT}/entry`]: STAFF,
  [`POST ${ASSIGNMENT}/entry`]: STAFF,
  [`GET ${ASSIGNMENT}/responses`]: STAFF,
  [`POST ${ASSIGNMENT}/responses`]: STAFF,
  [`GET ${ASSIGNMENT}/responses/result`]: STAFF,
  [`POST ${ASSIGNMENT}/responses/record`]: STAFF,
  [`GET ${ASSIGNMENT}/review`]: STAFF,
  [`POST ${ASSIGNMENT}/review/reading`]: STAFF,
  [`POST ${ASSIGNMENT}/review/choice`]: STAFF,
  [`POST ${ASSIGNMENT}/review/delayed`]: STAFF,
  [`POST ${ASSIGNMENT}/review/rows/:rows/give`]: STAFF,
  [`POST ${ASSIGNMENT}/review/rows/:rows/set-aside`]: STAFF,
  [`GET ${ASSIGNMENT}/mistakes`]: STAFF,
  [`GET ${ASSIGNMENT}/mistakes/:group`]: STAFF,
  [`POST ${ASSIGNMENT}/mistakes/:group`]: STAFF,
  [`GET ${ASSIGNMENT}/written/:group`]: STAFF,
  [`POST ${ASSIGNMENT}/written/:group`]: STAFF,
  [`POST ${ASSIGNMENT}/written/:group/blanks`]: STAFF,
  [`GET ${ASSIGNMENT}/written/:group/rubric`]: STAFF,
  [`POST ${ASSIGNMENT}/written/:group/rubric`]: STAFF,
  [`GET ${ASSIGNMENT}/by-hand`]: STAFF,
  [`GET ${ASSIGNMENT}/results`]: STAFF,
  [`POST ${ASSIGNMENT}/results`]: STAFF,
  [`POST ${ASSIGNMENT}/feedback`]: STAFF,
  "GET /courses/:course/gradebook/export": STAFF,
  "POST /courses/:course/gradebook/export": STAFF,
} satisfies Expectations;
