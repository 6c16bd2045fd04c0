// Turns the exports of halfulp.wasm into functions of numbers and typed arrays.

const MODES = new Map([["nearest", 0], ["up", 1], ["down", 2], ["zero", 3]]);
const COLUMN = 2048; // elements; module.c has three columns

export function start({ exports }) {
  exports._initialize();
  const columns = (Type) =>
    [0, 1, 2].map((k) => new Type(exports.memory.buffer, exports.halfulp_scratch() + 8 * COLUMN * k, COLUMN));
  const integers = { of_order: columns(Int32Array)[0], with_integer: columns(BigInt64Array)[1] };
  return { exports, f32: columns(Float32Array), f64: columns(Float64Array), signs: columns(Int32Array)[2], integers };
}

function modeCode(name, mode = "nearest") {
  if (MODES.has(mode)) return MODES.get(mode);
  throw new RangeError(`halfulp.${name}: the mode is one of ${[...MODES.keys()].join(", ")}, and not ${String(mode)}`);
}

// By the tag, which also holds for an array from another frame.
function formatOf(name, value) {
  if (typeof value === "number") return undefined;
  const tag = ArrayBuffer.isView(value) && value[Symbol.toStringTag];
  if (tag === "Float32Array" || tag === "Float64Array") return `f${tag.slice(5, 7)}`;
  const kind = tag || (Array.isArray(value) ? "Array" : typeof value);
  throw new TypeError(`halfulp.${name} takes a number, a Float32Array or a Float64Array, and not ${kind}`);
}

// The position of a signature's integer, and that integer as WebAssembly takes it. An order beyond 32 bits is as far out
// as the last one within them.
const INTEGER_AT = { of_order: 0, with_integer: 1 };
function integerOf(name, signature, n) {
  if (!Number.isSafeInteger(n)) throw new TypeError(`halfulp.${name} takes an integer there, and not ${String(n)}`);
  return signature === "of_order" ? Math.max(-(2 ** 31), Math.min(n, 2 ** 31 - 1)) : BigInt(n);
}

function onArrays(library, name, signature, inputs, mode) {
  const arrays = inputs.filter((input, k) => k !== INTEGER_AT[signature] && formatOf(name, input));
  const format = formatOf(name, arrays[0]);
  const { length } = arrays[0];
  if (formatOf(name, arrays.at(-1)) !== format) throw new TypeError(`halfulp.${name}: the arrays differ in type`);
  if (arrays.at(-1).length !== length) throw new RangeError(`halfulp.${name}: the arrays differ in length`);

  const columns = library[format];
  const from = inputs.map((_, k) => (k === INTEGER_AT[signature] ? library.integers[signature] : columns[k]));
  const to = { pair: columns.slice(1), with_sign: [columns[1], library.signs] }[signature] ?? [columns[2]];
  const results = to.map((column) => new column.constructor(length));
  const addresses = [...from, ...to].map((column) => column.byteOffset);
  const run = library.exports[`halfulp_${name}_${format}_array_rounded`];
  for (let start = 0; start < length; start += COLUMN) {
    const count = Math.min(COLUMN, length - start);
    inputs.forEach((input, k) =>
      typeof input !== "object" ? from[k].fill(input, 0, count) : from[k].set(input.subarray(start, start + count)),
    );
    run(...addresses, count, mode);
    results.forEach((result, k) => result.set(to[k].subarray(0, count), start));
  }
  return results.length === 1 ? results[0] : results;
}

function wrap(library, name, format, signature) {
  const plain = library.exports[`halfulp_${name}_${format}`];
  const rounded = library.exports[`halfulp_${name}_${format}_rounded`];
  if (signature in INTEGER_AT) {
    return (a, b, mode) => {
      const inputs = [a, b].map((input, k) => (k === INTEGER_AT[signature] ? integerOf(name, signature, input) : input));
      const isNumber = typeof inputs[1 - INTEGER_AT[signature]] === "number";
      const code = modeCode(name, mode);
      return isNumber ? rounded(...inputs, code) : onArrays(library, name, signature, inputs, code);
    };
  }
  if (signature === "binary" || signature === "power") {
    return (a, b, mode) => {
      if (typeof a !== "number" || typeof b !== "number") {
        return onArrays(library, name, signature, [a, b], modeCode(name, mode));
      }
      return mode === undefined ? plain(a, b) : rounded(a, b, modeCode(name, mode));
    };
  }
  const [, first, second] = library[format];
  const { signs } = library;
  const ofNumber = {
    unary: rounded,
    pair: (x, mode) => (rounded(x, first.byteOffset, second.byteOffset, mode), [first[0], second[0]]),
    with_sign: (x, mode) => [rounded(x, signs.byteOffset, mode), signs[0]],
  }[signature];
  const isUnary = signature === "unary";
  // `map` passes an index and the array.
  return (x, mode, array) => {
    if (typeof mode === "number" && array !== undefined) mode = undefined;
    if (typeof x !== "number") return onArrays(library, name, signature, [x], modeCode(name, mode));
    return isUnary && mode === undefined ? plain(x) : ofNumber(x, modeCode(name, mode));
  };
}

export function bind(library, format, signatures) {
  const entries = Object.entries(signatures).map(([name, signature]) => [name, wrap(library, name, format, signature)]);
  return Object.freeze(Object.fromEntries(entries));
}
