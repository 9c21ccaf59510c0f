// What a spreadsheet leaves in a cell in place of the merchant's value.

/** A spreadsheet keeps this many digits of a number. */
export const EXACT_DIGITS = 15

// A CSV has them in the spreadsheet's own language.
const ERRORS = new Set(('N/A REF! VALUE! NAME? DIV/0! NUM! NULL! SPILL! CALC! ERROR! NV BEZUG! WERT! ZAHL! N/D ¡REF! '
  + '¡VALOR! ¿NOMBRE? ¡DIV/0! VALEUR! NOM? VALOR! NOME? RIF! VALORE! N/B VERW! WAARDE! NAAM? DEEL/0! ADR! ARG! NAZWA? '
  + 'DZIEL/0! YOK BAŞV! DEĞER! AD? SAYI/0! Н/Д ССЫЛКА! ЗНАЧ! ИМЯ? ДЕЛ/0!').split(' ').map(name => `#${name}`))

export function isSpreadsheetError(cell: string): boolean {
  return cell.startsWith('#') && ERRORS.has(cell)
}

/** The digits of a code that was written as `4.006381333931E+12`. Null if some are lost. Other codes stay the same. */
export function restoreCode(code: string): string | null {
  const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?E\+(\d{2,3})$/i.exec(code) ?? []
  // Data tools add .0 to the numbers of a column that has gaps.
  if (!first) return /^\d{8,15}\.0$/.test(code) ? code.slice(0, -2) : code
  const length = Number(exponent) + 1
  const digits = first + rest
  const isWhole = length <= EXACT_DIGITS && digits.length >= length && !/[1-9]/.test(digits.slice(length))
  return isWhole ? digits.slice(0, length) : null
}
