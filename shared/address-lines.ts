import type { Address } from './schemas/address'

// In a layout, N is the name, A and B are the street's two lines, C is the city, R the region and Z the postal code.
// `|` starts a line. Each layout has all six, so that nothing typed is lost.

/** As in the US, Canada and Australia. */
const USUAL_LAYOUT = 'N|A|B|C R Z'

const LAYOUTS: Record<string, string> = {
  'N|A|B|Z C|R': `AD AL AM AR AT AX AZ BA BE BG BL BY CH CL CU CY CZ DE DK DO DZ EC EE ES ET FI FO FR GE GF GL GP GR GT
    HR HT IL IS KW LI LT LU MA MC MD ME MF MG MK MQ MY MZ NC NL NO PF PH PL PM PT PY RE RO RS SE SI SJ SK SN TJ TM TN UY
    VA WF XK YT`,
  'N|A|B|Z C R': 'IT SM',
  'N|A|B|Z C, R': 'MX',
  'N|A|B|Z C/R': 'TR',
  'N|A|B|Z|C|R': 'OM',
  'N|A|B|C|R|Z': 'AE EG FK GB GG GI HK IE IM IQ IR JE KE KZ LK MO MT QA RU UA ZA',
  'N|A|B|C Z|R': 'BD BH IN JO LB NG NP NZ PE PK SA SG',
  'N|A|B|C|R Z': 'ID TH VN',
  'N|A|B|C, R Z': 'CN CO JP KR TW',
  'N|A|B|C - R|Z': 'BR',
  'N|A|B|R|C, Z': 'LV',
  'N|R|C|A|B|Z': 'HU',
}

/** From large to small, for an address that is written in the country's own script. */
const EAST_ASIAN_LAYOUTS: Record<string, string> = {
  'Z|RC|A|B|N': 'CN JP TW',
  'RC|A|B|N|Z': 'HK MO',
  'R C|A|B|N|Z': 'KR',
}

const EAST_ASIAN_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u

function findLayout(layouts: Record<string, string>, country: string): string | undefined {
  return Object.keys(layouts).find(layout => layouts[layout]?.split(/\s+/).includes(country))
}

/** A blank field takes the punctuation before it along. */
function fillLine(line: string, fields: Record<string, string>): string {
  return [...line.matchAll(/(\W*)(\w)/g)].reduce((text, [, separator = '', letter = '']) => {
    const value = fields[letter]
    return value ? text + (text && separator) + value : text
  }, '')
}

/** The address in the order that its country's post expects. `address.country` is the two-letter code. */
export function addressLines(address: Address, countryName = address.country): string[] {
  const { name, line1, line2, city, region, postalCode, country } = address
  const eastAsian = EAST_ASIAN_SCRIPT.test(line1 + city) ? findLayout(EAST_ASIAN_LAYOUTS, country) : undefined
  const code = eastAsian && country === 'JP' && postalCode ? postalCode.replace(/^〒?/, '〒') : postalCode
  const lines = (eastAsian ?? findLayout(LAYOUTS, country) ?? USUAL_LAYOUT).split('|')
    .map(line => fillLine(line, { N: name, A: line1, B: line2, C: city, R: region, Z: code }))
  // A country named in another script is for a post office abroad, which looks for it on the last line.
  const countryComesFirst = eastAsian && EAST_ASIAN_SCRIPT.test(countryName)
  return (countryComesFirst ? [countryName, ...lines] : [...lines, countryName]).filter(Boolean)
}

/** Whether people there write the region first and the street last. */
export function runsLargeToSmall(country: string): boolean {
  return findLayout(EAST_ASIAN_LAYOUTS, country) !== undefined
}

/** Whether people there write the postal code before the city, so that a form should ask in that order. */
export function postalCodeComesFirst(country: string): boolean {
  return /Z.*C/.test(findLayout(EAST_ASIAN_LAYOUTS, country) ?? findLayout(LAYOUTS, country) ?? USUAL_LAYOUT)
}
