export type FileContent = string | Uint8Array | AsyncIterable<string | Uint8Array>;

/** Small enough that no student's answer waits long for one to be written. */
const PIECE_BYTES = 512 * 1024;

/** At least one, so that an empty file exists. */
export async function* piecesOf(content: FileContent): AsyncGenerator<Buffer> {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  let held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of isWhole ? [content] : content) {
    let rest = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    while (size + rest.length > PIECE_BYTES) {
      const room = PIECE_BYTES - size;
      yield Buffer.concat([...held, rest.subarray(0, room)]);
      [held, size, rest] = [[], 0, rest.subarray(room)];
    }
    held.push(rest);
    size += rest.length;
  }
  yield Buffer.concat(held);
}
