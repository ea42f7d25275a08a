/** Simulated. */
export const EXAMPLE = `Sample\tConcentration (mg/L)\tAbsorbance
std 1\t0\t0.006
std 1\t0\t0.002
std 2\t2\t0.163
std 2\t2\t0.159
std 3\t5\t0.384
std 3\t5\t0.391
std 4\t10\t0.738
std 4\t10\t0.731
std 5\t15\t1.043
std 5\t15\t1.049
std 6\t20\t1.327
std 6\t20\t1.321
well A\t?\t0.512
well B\t?\t1.168
`;
