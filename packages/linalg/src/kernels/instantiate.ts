/** A WebAssembly module's functions, and its memory as doubles. */
export interface Wasm<Exports> {
  readonly exports: Exports;
  /** The whole memory, grown if it has fewer doubles than this. Growing detaches earlier views. */
  doubles(count: number): Float64Array;
}

/** Starts a module given in base 64. `undefined` where WebAssembly or its SIMD is missing, or forbidden by a page's policy. */
export function instantiate<Exports>(base64: string): Wasm<Exports> | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const memory = exports.memory as WebAssembly.Memory;
    let view = new Float64Array(memory.buffer);
    return {
      exports: exports as Exports,
      doubles(count) {
        if (count > view.length) {
          memory.grow(Math.ceil((count - view.length) / 8192));
          view = new Float64Array(memory.buffer);
        }
        return view;
      },
    };
  } catch {
    return undefined;
  }
}
