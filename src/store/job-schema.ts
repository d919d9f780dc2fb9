/** Both are cleared after a day, so a backup may leave them out. */
export interface JobTables {
  job: JobRow;
  jobFile: JobFileRow;
}

/** Long work that someone started in the browser. It has ended once it has a result or a problem. */
export interface JobRow {
  id: string;
  course: number;
  account: number;
  task: string;
  title: string;
  /** JSON: the pages that it came from and leads to. */
  links: string;
  done: number;
  total: number;
  /** JSON. */
  result: string | null;
  problem: string | null;
  startedAt: number;
  /** When its server last said that it was still at work, or that it had ended. */
  aliveAt: number;
}

/** A file is kept in pieces, so that nobody has to hold all of it in memory. */
export interface JobFileRow {
  job: string;
  name: string;
  piece: number;
  size: number;
  bytes: Buffer;
}
