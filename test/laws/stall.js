// Loaded before a command. It stops the process for good as it issues its STALL_AT-th variant.
import { writeSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import process from "node:process";
import zlib from "node:zlib";

const { deflateRawSync } = zlib;
let left = Number(process.env.STALL_AT);

zlib.deflateRawSync = (...input) => {
  if (--left === 0) {
    writeSync(2, "stalled\n");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  return deflateRawSync(...input);
};
syncBuiltinESMExports();
