import { INSTRUCTOR, STAFF, STUDENTS, type Expectations } from "../audiences.js";

export default {
  "GET /courses/:course/assignments/:assignment/points": INSTRUCTOR,
  "POST /courses/:course/assignments/:assignment/points": INSTRUCTOR,
  "GET /courses/:course/assignments/:assignment/points/preview": INSTRUCTOR,
  "POST /courses/:course/assignments/:assignment/points/preview": INSTRUCTOR,
  "GET /courses/:course/grading": INSTRUCTOR,
  "POST /courses/:course/grading": INSTRUCTOR,
  "GET /courses/:course/grading/preview": INSTRUCTOR,
  "POST /courses/:course/grading/preview": INSTRUCTOR,
  "GET /courses/:course/course-grades/:student": STAFF,
  "GET /grades": STUDENTS,
} satisfies Expectations;
