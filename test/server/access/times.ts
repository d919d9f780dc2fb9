import { INSTRUCTOR, STAFF, STUDENTS, type Expectations } from "../audiences.js";

export default {
  "GET /courses/:course/assignments/:assignment/sections": INSTRUCTOR,
  "POST /courses/:course/assignments/:assignment/sections": INSTRUCTOR,
  "POST /courses/:course/roster/:student/standing": INSTRUCTOR,
  "GET /courses/:course/assignments/:assignment/live": STAFF,
  "POST /assignments/:assignment/presence": STUDENTS,
} satisfies Expectations;
