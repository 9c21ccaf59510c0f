/** Prefixes of 13-digit numbers that are reserved for in-store labels and coupons, and so identify no product. */
const RESTRICTED = /^(?:2|0[245]|9[89]|0{6}|0{5}2)/

/**
 * The barcode as a Global Trade Item Number (an EAN, a UPC or an ISBN-13), if it is one. Merchants also store other
 * codes in that field.
 */
export function gtinOf(barcode: string): string | undefined {
  const digits = barcode.replace(/[\s-]/g, '')
  if (!/^(?:\d{8}|\d{12,14})$/.test(digits)) return undefined
  const padded = digits.padStart(14, '0')
  const checkSum = Array.from(padded).reduce((sum, digit, at) => sum + Number(digit) * (at % 2 ? 1 : 3), 0)
  return checkSum % 10 === 0 && !RESTRICTED.test(padded.slice(1)) ? digits : undefined
}
