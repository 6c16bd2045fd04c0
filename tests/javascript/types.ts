import { exp, f32, pow, sincos } from "halfulp";

export const one: number = f32.exp(exp(1, "up"));
export const singles: Float32Array = pow(new Float32Array(2), 2);
export const both: [Float64Array, Float64Array] = sincos(new Float64Array(2));
export const mapped: number[] = [1, 2].map(exp);

// @ts-expect-error: no such mode
exp(1, "upward");
// @ts-expect-error: the arrays differ in type
pow(new Float32Array(2), new Float64Array(2));
