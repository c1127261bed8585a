/** A supply reliability in the words of its failures. */
export function failingYearsText(reliability = NaN): string | undefined {
  const years = 100 * (1 - reliability);
  return years > 0 && years < 100
    ? `Allows a shortage in ${Number(years.toPrecision(3))} of 100 years.`
    : undefined;
}
