/** Sizes past which a certificate is refused with `LIMIT_EXCEEDED`, before it is parsed: its bytes, its tags, and how deeply they are nested. */
export const DCC_LIMITS: { readonly bytes: number; readonly tags: number; readonly depth: number } =
  /* @__PURE__ */ Object.freeze({ bytes: 20_000_000, tags: 200_000, depth: 64 });
