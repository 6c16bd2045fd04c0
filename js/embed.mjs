// embed.mjs MODULE WASM OUT: writes the module with the bytes of the WebAssembly in place of EMBEDDED_BYTES.
import { readFileSync, writeFileSync } from "node:fs";

// An audio worklet has no atob.
function decode(text, length) {
  const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const values = new Uint8Array(128);
  for (let i = 0; i < 64; ++i) values[digits.charCodeAt(i)] = i;
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; ++i) {
    const at = Math.floor((4 * i) / 3);
    bytes[i] = ((values[text.charCodeAt(at)] << 6) | values[text.charCodeAt(at + 1)]) >> (4 - 2 * (i % 3));
  }
  return bytes;
}

const [module, wasm, out] = process.argv.slice(2);
const bytes = readFileSync(wasm);
const embedded = `(${decode})("${bytes.toString("base64")}", ${bytes.length})`;
writeFileSync(out, readFileSync(module, "utf8").replace("EMBEDDED_BYTES", () => embedded));
