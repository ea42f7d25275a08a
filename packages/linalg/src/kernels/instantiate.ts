/** A running WebAssembly module: its functions, and its memory as doubles. */
export interface Wasm<Exports> {
  /** The module's functions, which take addresses in bytes. */
  readonly exports: Exports;
  /** The whole of its memory, as doubles. It never grows. */
  readonly memory: Float64Array;
}

/**
 * Starts a module, given in hexadecimal, with room for so many doubles. `undefined` where WebAssembly or its SIMD is
 * missing, or forbidden by a page's policy. The memory never grows: that would detach a buffer, after which V8
 * slows every typed array in the process.
 */
export function instantiate<Exports>(hex: string, doubles: number): Wasm<Exports> | undefined {
  try {
    const bytes = Uint8Array.from(hex.match(/../g) ?? [], (digits) => Number.parseInt(digits, 16));
    const pages = Math.ceil(doubles / 8192);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } });
    return { exports: exports as Exports, memory: new Float64Array(memory.buffer) };
  } catch {
    return undefined;
  }
}
