// Expected values are exact, or from mpmath.
import assert from "node:assert/strict";
import test from "node:test";

import { exp, f32, hypot, log, pow, rootn, sin, sincos } from "halfulp";

test("numbers are rounded once, in each format and mode", () => {
  assert.equal(exp(6.78870185621185), 887.760372876627);
  assert.equal(pow(10, 23), 1e23);
  assert.equal(pow(10, 23, "up"), 1.0000000000000001e23);
  assert.equal(f32.exp(1, "down"), 2.7182817459106445);
  assert.equal(f32.exp(1, "up"), 2.7182819843292236);
  assert.equal(exp(-1000, "up"), Number.MIN_VALUE);
  assert.equal(sin(-0), -0);
  assert.equal(log(-1), NaN);
  assert.deepEqual(sincos(1e-30, "zero"), [9.999999999999999e-31, 1 - 2 ** -53]);
  assert.deepEqual([1, 1, 1, 1].map(log), [0, 0, 0, 0]);
});

test("arrays of any length have the bits of single calls", () => {
  for (const [Type, { exp: one }] of [[Float64Array, { exp }], [Float32Array, f32]]) {
    for (const length of [0, 1, 2048, 5001]) {
      const x = Type.from({ length: length + 1 }, (_, i) => i / 7 - 100).subarray(1);
      for (const mode of [undefined, "up", "zero"]) assert.deepEqual(exp(x, mode), x.map((value) => one(value, mode)));
    }
  }
  assert.deepEqual(hypot(Float32Array.of(3, 5), Float32Array.of(4, 12)), Float32Array.of(5, 13));
  assert.deepEqual(pow(2, Float64Array.of(3, -1)), Float64Array.of(8, 0.5));
  assert.deepEqual(sincos(Float64Array.of(0)), [Float64Array.of(0), Float64Array.of(1)]);
});

test("the sign of gamma comes beside its logarithm", () => {
  assert.deepEqual(f32.lgamma_r(-0.5), [f32.lgamma(-0.5), -1]);
  assert.deepEqual(f32.lgamma_r(Float32Array.of(1, -0)), [Float32Array.of(0, Infinity), Int32Array.of(1, -1)]);
});

test("an integer is a number, and serves a whole array", () => {
  assert.equal(rootn(125, 3, "down"), 5);
  assert.deepEqual(rootn(Float32Array.of(8, -64), -3), Float32Array.of(0.5, -0.25));
  assert.throws(() => rootn(8, 1.5), /takes an integer there, and not 1.5/);
});

test("bad arguments are refused by their cause", () => {
  assert.throws(() => exp("1"), /not string/);
  assert.throws(() => exp([1]), /not Array/);
  assert.throws(() => exp(Int32Array.of(1)), /not Int32Array/);
  assert.throws(() => pow(2), /not undefined/);
  assert.throws(() => exp(1, "upward"), /one of nearest, up, down, zero/);
  assert.throws(() => exp(1, 1), RangeError);
  assert.throws(() => pow(new Float32Array(1), new Float64Array(1)), /differ in type/);
  assert.throws(() => pow(new Float32Array(1), new Float32Array(2)), /differ in length/);
});
