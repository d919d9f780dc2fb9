import { renewToken } from "../common/post.js";

const PATIENCE_MS = 5000;
const ASK_EVERY_MS = 2000;
const NEAR_END_MS = 20_000;
const LAST_MOMENT_MS = 5000;
const UNSENT_SECONDS = 180 * 24 * 3600;
/** The device's two clocks drift apart by less than this, unless it slept or its date was set. */
const JUMP_MS = 2000;

interface ClockReply {
  readonly now: number;
  readonly ends?: number;
  readonly closed: boolean;
  readonly owner: string;
  readonly csrf: string;
}

/** What the server has said of this student's assignment, and the time on the server's clock. */
export class Sitting {
  readonly owner: string;
  /** When what is typed is sent without being asked. */
  readonly sends: "always" | "at-the-end" | "never";
  readonly wasClosedAtLoad: boolean;
  /** The server left out any solutions, as it was told of answers that are not sent yet. */
  readonly awaitsUnsent: boolean;
  ends?: number;
  isClosed: boolean;
  /** The time may be wrong until the server has been asked. */
  isInDoubt = false;
  private time: number;
  private read: { readonly steady: number; readonly date: number };
  private asking?: Promise<void>;
  private asked?: { readonly at: number; readonly nearEnd?: number };

  constructor(private readonly data: DOMStringMap) {
    this.owner = data["owner"] ?? "";
    this.sends = data["sends"] as Sitting["sends"];
    this.awaitsUnsent = "awaitsUnsent" in data;
    this.ends = data["ends"] ? Number(data["ends"]) : undefined;
    this.isClosed = this.wasClosedAtLoad = data["state"] === "closed";
    // On a slow line, this script starts long after the page was made.
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    this.read = { steady: performance.now(), date: Date.now() };
    this.time = Number(data["now"]) + this.read.steady - (load?.responseStart ?? this.read.steady);
  }

  /** A cookie, since the server must know before it makes the next page. */
  tellOfUnsent(hasUnsent: boolean): void {
    const [prefix, flag] = location.protocol === "https:" ? ["__Host-", "; secure"] : ["", ""];
    const seconds = hasUnsent ? UNSENT_SECONDS : 0;
    document.cookie = `${prefix}gradeflux-unsent-${this.owner}=yes; path=/; max-age=${seconds}; samesite=lax${flag}`;
  }

  /** It always names the course, whichever others this browser signs in to. */
  address(path: string): string {
    return `${this.data["path"]}/${path}?course=${encodeURIComponent(this.data["course"] ?? "")}`;
  }

  /**
   * The steady clock may stop while a laptop sleeps, and the date goes on. So a leap of the date
   * counts as time that has passed, until the server says otherwise. A date set back is ignored.
   */
  now(): number {
    const read = { steady: performance.now(), date: Date.now() };
    const [steady, byDate] = [read.steady - this.read.steady, read.date - this.read.date];
    const hasLeapt = byDate > steady + JUMP_MS;
    this.isInDoubt ||= hasLeapt;
    this.time += hasLeapt ? byDate : steady;
    this.read = read;
    return Math.floor(this.time);
  }

  get msLeft(): number {
    return (this.ends ?? Infinity) - this.now();
  }

  /** Below zero once answers are late. */
  get msUntilLate(): number {
    return Number(this.data["lateAfter"] || Infinity) - this.now();
  }

  /** The end or the deadline is so near that there may be no pause in typing to wait for. */
  get isLastMoment(): boolean {
    return [this.msLeft, this.msUntilLate].some((ms) => ms >= 0 && ms < LAST_MOMENT_MS);
  }

  get isOver(): boolean {
    return this.isClosed || this.msLeft <= 0;
  }

  /** The student may have been given more time, so it asks once near the end, and then after it. */
  askIfNeeded(): void {
    const nearEnd = this.msLeft < NEAR_END_MS ? this.ends : undefined;
    const isNeeded = this.isInDoubt || this.isOver || nearEnd !== this.asked?.nearEnd;
    const isTooSoon = this.asked && performance.now() < this.asked.at + ASK_EVERY_MS;
    if (this.isClosed || !isNeeded || isTooSoon) return;
    this.asked = { at: performance.now(), nearEnd };
    void this.ask();
  }

  /** Learns the time, any extra time, and a new session's token. Without a reply, nothing changes. */
  ask(): Promise<void> {
    return (this.asking ??= this.fetchClock()
      .catch(() => undefined)
      .finally(() => (this.asking = undefined)));
  }

  /** What the server has of each part, in the form of a reply to a save. */
  async changes(): Promise<string | undefined> {
    const address = `${this.address("changes")}&owner=${encodeURIComponent(this.owner)}`;
    const response = await fetch(address, { headers: { Accept: "application/json" } }).catch(
      () => undefined,
    );
    return response?.status === 200 ? response.text().catch(() => undefined) : undefined;
  }

  private async fetchClock(): Promise<void> {
    const askedAt = this.now();
    const response = await fetch(this.address("clock"), {
      headers: { Accept: "application/json" },
      signal: AbortSignal.timeout?.(PATIENCE_MS),
    });
    const reply = (await response.json()) as ClockReply;
    // Someone else may have signed in, and these answers must not be sent as theirs.
    if (!response.ok || reply.owner !== this.owner) return;
    renewToken(reply.csrf);
    // The reply's time was read at some moment while we waited. A clock that fits it is left alone.
    const ours = this.now();
    if (ours < reply.now || askedAt > reply.now) this.time = reply.now;
    this.isInDoubt = false;
    this.isClosed = reply.closed;
    if (this.sends !== "never") this.ends = reply.ends;
  }
}
