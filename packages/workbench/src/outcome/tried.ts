/** What came of some work that may be refused: its value, or the reason. */
export function tried<T>(work: () => T): { value?: T; refusal?: { message: string } } {
  try {
    return { value: work() };
  } catch (error) {
    return { refusal: { message: (error as Error).message } };
  }
}
