// Cached, since creating a formatter is slow. It holds no visitor's data, so requests can share it.
const formatters = new Map<string, Intl.NumberFormat>()

/** A count, a percentage or a rating as that place writes it, such as `8,875` in Germany for 8.875. */
export function formatNumber(value: number, locale: string, minimumFractionDigits = 0): string {
  const key = `${locale} ${minimumFractionDigits}`
  const formatter = formatters.get(key)
    ?? new Intl.NumberFormat(locale, { minimumFractionDigits, maximumFractionDigits: 4 })
  formatters.set(key, formatter)
  // Node and browsers disagree on the kind of space, which would be a hydration mismatch.
  return formatter.format(value).replace(/\s/g, '\u00a0')
}

/** A field shows Latin digits, so the Arabic mark counts as a point. */
export function decimalMarkOf(locale: string): '.' | ',' {
  return formatNumber(0.5, locale).includes(',') ? ',' : '.'
}
