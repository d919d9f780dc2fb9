import type { Course } from "../../src/course/course.js";
import { coursePath } from "../pages/frame.js";

/** An id holds slashes and is the author's to choose, so it travels in the query. */
export function questionPath(course: Course, id: string): string {
  return `${coursePath(course, "questions", "view")}?id=${encodeURIComponent(id)}`;
}

/** Anything but a whole number from 1 up is the first variant. */
export function variantNumber(text: string): number {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : 1;
}
