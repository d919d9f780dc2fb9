import { STAFF, STUDENTS, type Expectations } from "../audiences.js";

export default {
  "GET /api/v1/assignments": STUDENTS,
  "GET /api/v1/assignments/:assignment": STUDENTS,
  "GET /api/v1/assignments/:assignment/paper.pdf": STUDENTS,
  "POST /api/v1/assignments/:assignment/answers": STUDENTS,
  "POST /api/v1/assignments/:assignment/start": STUDENTS,
  "POST /api/v1/assignments/:assignment/fresh": STUDENTS,
  "POST /api/v1/assignments/:assignment/finish": STUDENTS,
  "GET /assignments": STUDENTS,
  "GET /assignments/:assignment": STUDENTS,
  "GET /assignments/:assignment/paper.pdf": STUDENTS,
  "GET /assignments/:assignment/solutions.pdf": STUDENTS,
  "GET /assignments/:assignment/clock": STUDENTS,
  "GET /assignments/:assignment/changes": STUDENTS,
  "POST /assignments/:assignment/finish": STUDENTS,
  "POST /assignments/:assignment/start": STUDENTS,
  "POST /assignments/:assignment/questions/:question": STUDENTS,
  "POST /assignments/:assignment/questions/:question/reading": STUDENTS,
  "POST /assignments/:assignment/questions/:question/fresh": STUDENTS,
  "GET /courses/:course/view-as/:student": STAFF,
  "GET /courses/:course/view-as/:student/:assignment": STAFF,
} satisfies Expectations;
