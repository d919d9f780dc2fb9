import { z } from "zod";
import type { Account } from "../../src/course/people/access/accounts.js";
import { invite, withdrawInvitations } from "../../src/course/people/access/invitations.js";
import { recoverColleague } from "../../src/course/people/access/recovery.js";
import { listStaff, ROLE_NAMES, setRole } from "../../src/course/people/access/staff.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { coursePath } from "../pages/frame.js";
import type { SelectOption } from "../pages/select-option.js";
import { get, post, type VisitBy } from "../route.js";

const invitationSchema = z.object({ role: z.enum(["ta", "instructor"]) });

interface StaffPage {
  readonly staff: readonly (Account & { role: string; isSelf: boolean })[];
  readonly roles: readonly SelectOption[];
  readonly invitation?: { link: string; role: string };
  readonly recovery?: { link: string; name: string };
}

async function staffPage(
  visit: VisitBy<"staff">,
  links: Pick<StaffPage, "invitation" | "recovery"> = {},
): Promise<void> {
  const staff = await listStaff(visit.course);
  visit.page("access/staff", {
    staff: staff.map((member) => ({
      ...member,
      role: ROLE_NAMES[member.role],
      isSelf: member.id === visit.account.id,
    })),
    roles: (["ta", "instructor"] as const).map((value) => ({ value, label: ROLE_NAMES[value] })),
    ...links,
  } satisfies StaffPage);
}

async function makeInvitation(visit: VisitBy<"instructor">): Promise<void> {
  const { role } = invitationSchema.parse(visit.form);
  const token = await invite(visit.course, visit.account, role, visit.now);
  const link = `${visit.siteUrl}/invitation/${token}`;
  await staffPage(visit, { invitation: { link, role: ROLE_NAMES[role] } });
}

async function namedMember(visit: VisitBy<"instructor">): Promise<Account> {
  const staff = await listStaff(visit.course);
  const member = staff.find(({ id }) => String(id) === visit.param("account"));
  if (!member) throw new NotFoundError("That person is not on the staff.");
  return member;
}

async function makePasswordLink(visit: VisitBy<"instructor">): Promise<void> {
  const member = await namedMember(visit);
  const token = await recoverColleague(visit.course, visit.account, member, visit.act);
  const link = `${visit.siteUrl}/recovery/${token}`;
  await staffPage(visit, { recovery: { link, name: member.name } });
}

async function removeMember(visit: VisitBy<"instructor">): Promise<void> {
  const member = await namedMember(visit);
  await setRole(visit.course, member, null, visit.act);
  const next = member.id === visit.account.id ? "/courses" : coursePath(visit.course, "staff");
  visit.redirect(next, `${member.name} is no longer on the staff.`);
}

export const routes = [
  get("/courses/:course/staff", "staff", staffPage, { menu: { label: "Staff", order: 80 } }),
  post("/courses/:course/staff/invitations", "instructor", makeInvitation, { retry: staffPage }),
  post("/courses/:course/staff/invitations/withdraw", "instructor", async (visit) => {
    await withdrawInvitations(visit.course);
    visit.redirect(coursePath(visit.course, "staff"), "No unused invitation works any longer.");
  }),
  post("/courses/:course/staff/:account/recovery", "instructor", makePasswordLink, {
    retry: staffPage,
  }),
  post("/courses/:course/staff/:account/remove", "instructor", removeMember, { retry: staffPage }),
];
