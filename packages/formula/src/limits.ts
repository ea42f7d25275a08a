/** Sizes past which a formula is refused with `LIMIT_EXCEEDED`: its characters, and how deeply its brackets are nested. */
export const FORMULA_LIMITS: { readonly length: number; readonly depth: number } =
  /* @__PURE__ */ Object.freeze({ length: 1000, depth: 32 });
