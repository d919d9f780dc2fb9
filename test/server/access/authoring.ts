import { INSTRUCTOR, STAFF, type Expectations } from "../audiences.js";

export default {
  "GET /courses/:course/questions": STAFF,
  "GET /courses/:course/questions/view": STAFF,
  "GET /courses/:course/questions/offers": STAFF,
  "GET /courses/:course/questions/glance": STAFF,
  "GET /courses/:course/questions/download": STAFF,
  "GET /courses/:course/questions/relations": STAFF,
  "GET /courses/:course/questions/relations/:relation": STAFF,
  "GET /courses/:course/questions/upload": INSTRUCTOR,
  "POST /courses/:course/questions/upload": INSTRUCTOR,
  "GET /courses/:course/questions/edit": INSTRUCTOR,
  "POST /courses/:course/questions/edit": INSTRUCTOR,
  "POST /courses/:course/questions/save": INSTRUCTOR,
  "POST /courses/:course/questions/preview": INSTRUCTOR,
  "POST /courses/:course/questions/check": INSTRUCTOR,
  "GET /courses/:course/assignments/:assignment/statistics": STAFF,
  "GET /courses/:course/assignments/:assignment/statistics/matches": INSTRUCTOR,
  "POST /courses/:course/assignments/:assignment/statistics/matches": INSTRUCTOR,
} satisfies Expectations;
