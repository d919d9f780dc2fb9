import type { MemberRow } from "../store/lti-links.js";

export type LmsRole = MemberRow["role"];

const IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership";

const TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

/**
 * Only roles in this course count: a lecturer elsewhere at the institution can be a student here.
 * `enrolments` is Canvas's own list, which alone tells a teacher who is also a TA from a TA.
 */
export function roleIn(roles: readonly string[], enrolments = ""): LmsRole | undefined {
  // An assistant is sent as an instructor as well.
  const assistant = `${IN_COURSE}/Instructor#TeachingAssistant`;
  if (roles.some((role) => role.startsWith(assistant))) {
    return enrolments.split(",").includes("TeacherEnrollment") ? "instructor" : "ta";
  }
  if (has(roles, "Instructor")) return "instructor";
  return isLearner(roles) || isTestUser(roles) ? "student" : undefined;
}

export function isLearner(roles: readonly string[]): boolean {
  return has(roles, "Learner");
}

/** The made-up student behind Canvas's Student View. */
export function isTestUser(roles: readonly string[]): boolean {
  return roles.includes(TEST_USER);
}

/** Moodle's rosters give the short names. */
function has(roles: readonly string[], name: string): boolean {
  return roles.includes(`${IN_COURSE}#${name}`) || roles.includes(name);
}
