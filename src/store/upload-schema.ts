export interface UploadTables {
  upload: UploadRow;
  uploadPiece: UploadPieceRow;
}

/** A file that a student sent. A submission says which part it answers, and from when. */
export interface UploadRow {
  /** Random, so that its address cannot be guessed. */
  id: string;
  variant: number;
  name: string;
  /** The media type, as found from its content. */
  type: string;
  /** Null until all of it has arrived. */
  size: number | null;
  begunAt: number;
}

/** A file is kept in pieces, so that nobody has to hold all of it in memory. */
export interface UploadPieceRow {
  upload: string;
  piece: number;
  bytes: Buffer;
}
