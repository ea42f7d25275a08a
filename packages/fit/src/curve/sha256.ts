// SHA-256, by FIPS 180-4, of a sequence of doubles. A library's would take 2 kB of the 48 that this package may weigh.

const BLOCK_BYTES = 64;

/** The first 32 bits of the fraction of a root of each of the first primes. */
function rootsOfPrimes(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  // The integer part falls away, and leaves 18 bits to spare for an engine's rounding.
  return Int32Array.from(primes, (prime) => root(prime) * 2 ** 32);
}

const ROUND_CONSTANTS = /* @__PURE__ */ rootsOfPrimes(64, Math.cbrt);

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** Takes one block into the state. `words` is room for the schedule. */
function compress(state: Int32Array, block: DataView, words: Int32Array): void {
  for (let i = 0; i < 16; i++) words[i] = block.getInt32(4 * i);
  for (let i = 16; i < 64; i++) {
    const far = words[i - 15];
    const near = words[i - 2];
    const mixed =
      (rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3)) +
      (rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10));
    words[i] = words[i - 16] + words[i - 7] + mixed;
  }
  let [a, b, c, d, e, f, g, h] = state;
  for (let i = 0; i < 64; i++) {
    const chosen = (e & f) ^ (~e & g);
    const first =
      (h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + chosen + ROUND_CONSTANTS[i] + words[i]) | 0;
    const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, i) => {
    state[i] += word;
  });
}

/** The digest, in hexadecimal, of the doubles that `feed` puts, each as its eight bytes in little-endian order. */
export function sha256OfDoubles(feed: (put: (value: number) => void) => void): string {
  const state = rootsOfPrimes(8, Math.sqrt);
  const block = new DataView(new ArrayBuffer(BLOCK_BYTES));
  const words = new Int32Array(64);
  let bytes = 0;
  const put = (value: number): void => {
    block.setFloat64(bytes % BLOCK_BYTES, value, true);
    bytes += 8;
    if (bytes % BLOCK_BYTES === 0) compress(state, block, words);
  };
  feed(put);
  const bits = BigInt(8 * bytes);
  // The padding starts with the byte 0x80, which is how this double starts.
  put(0x80 * Number.MIN_VALUE);
  while (bytes % BLOCK_BYTES !== BLOCK_BYTES - 8) put(0);
  block.setBigUint64(BLOCK_BYTES - 8, bits);
  compress(state, block, words);
  return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
