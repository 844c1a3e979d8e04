/** `a + b` without the noise of binary fractions, so that -0.3 + 3 × 0.1 is 0, and not 5.6e-17. */
export function tidySum(a: number, b: number): number {
  const digits = 13 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return (digits >= 0 && digits <= 100 ? Number((a + b).toFixed(digits)) : a + b) + 0;
}
