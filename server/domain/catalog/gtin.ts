/** As 13 digits: the ranges for a shop's own labels and for coupons, which name no product to anyone else. */
const RESTRICTED = /^(?:2|0[245]|9[89]|0{6}|0{5}2)/

/** The barcode as a Global Trade Item Number (an EAN, a UPC or an ISBN-13), if it is one. Merchants keep other codes there too. */
export function gtinOf(barcode: string): string | undefined {
  const digits = barcode.replace(/[\s-]/g, '')
  if (!/^(?:\d{8}|\d{12,14})$/.test(digits)) return undefined
  const padded = digits.padStart(14, '0')
  const checkSum = Array.from(padded).reduce((sum, digit, at) => sum + Number(digit) * (at % 2 ? 1 : 3), 0)
  return checkSum % 10 === 0 && !RESTRICTED.test(padded.slice(1)) ? digits : undefined
}
