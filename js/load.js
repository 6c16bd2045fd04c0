// Fetches halfulp.wasm, or under Node reads it.

export async function load(url) {
  // Bundlers for the browser leave a computed name alone.
  const files = "node:fs/promises";
  let bytes;
  if (url.protocol === "file:") {
    bytes = await (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  } else {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`halfulp: cannot load ${url}: status ${response.status}`);
    bytes = await response.arrayBuffer();
  }
  return (await WebAssembly.instantiate(bytes)).instance;
}
