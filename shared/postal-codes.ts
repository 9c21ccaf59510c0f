interface PostalFormat {
  /** Matched without spaces and hyphens, in capitals. */
  pattern: RegExp
  example: string
}

const ZIP = /^\d{5}(?:\d{4})?$/

/** Countries whose codes are digits alone, each with a real code that shows how many. */
const NUMERIC: Record<string, string> = {
  AL: '1001', AT: '1010', AU: '2000', BA: '71000', BD: '1000', BE: '1000', BG: '1000', BR: '01310-100', BY: '220030',
  CH: '8001', CN: '100000', CY: '1010', CZ: '110 00', DE: '10115', DK: '1050', DZ: '16000', EE: '10111', ES: '28001',
  FI: '00100', FR: '75001', GR: '105 57', HR: '10000', HU: '1051', ID: '10110', IN: '110001', IS: '101', IT: '00184',
  JP: '100-0001', KR: '03187', LI: '9490', LT: '01100', LU: '1009', LV: '1050', MA: '10000', MC: '98000', ME: '81000',
  MK: '1000', MX: '06000', MY: '50000', NO: '0150', NZ: '6011', PH: '1000', PK: '44000', PL: '00-001', PT: '1100-148',
  RO: '010011', RS: '11000', RU: '101000', SE: '111 22', SG: '018956', SI: '1000', SK: '811 01', TH: '10200',
  TN: '1000', TR: '34000', UA: '01001', ZA: '8001',
}

const OTHERS: Record<string, PostalFormat> = {
  AR: { pattern: /^[A-Z]?\d{4}(?:[A-Z]{3})?$/, example: 'C1002' },
  AS: { pattern: ZIP, example: '96799' },
  CA: { pattern: /^(?:[A-Z]\d){3}$/, example: 'K1A 0B1' },
  GB: { pattern: /^(?:[A-Z]{1,2}\d[A-Z\d]?\d[A-Z]{2}|GIR0AA|BFPO\d{1,4})$/, example: 'SW1A 1AA' },
  GU: { pattern: ZIP, example: '96910' },
  MP: { pattern: ZIP, example: '96950' },
  NL: { pattern: /^\d{4}[A-Z]{2}$/, example: '1012 AB' },
  PR: { pattern: ZIP, example: '00901' },
  US: { pattern: ZIP, example: '97201' },
  VI: { pattern: ZIP, example: '00802' },
}

function formatOf(country: string): PostalFormat | undefined {
  const example = NUMERIC[country]
  if (!example) return OTHERS[country]
  // Some write their country first, as in D-10115 or LV-1050, and French firms add CEDEX.
  return { pattern: new RegExp(`^[A-Z]{0,3}\\d{${example.replace(/\D/g, '').length}}(?:CEDEX\\d*)?$`), example }
}

/** In capitals, without spaces, dots and hyphens. */
export function compactPostalCode(typed: string): string {
  return typed.normalize('NFKC').toUpperCase().replace(/[\s.\p{Pd}−ー〒]/gu, '')
}

/** The compact code without what some buyers add: a country's letters, CEDEX, or the last four digits of a ZIP+4. */
export function barePostalCode(country: string, typed: string): string {
  const code = compactPostalCode(typed)
  if (NUMERIC[country]) return /\d+/.exec(code)?.[0] ?? code
  return OTHERS[country]?.pattern === ZIP ? code.slice(0, 5) : code
}

/** Whether the code has the country's format. Any code passes where that is unknown. */
export function isPostalCode(country: string, typed: string): boolean {
  return formatOf(country)?.pattern.test(compactPostalCode(typed)) ?? true
}

export function postalCodeExample(country: string): string {
  return formatOf(country)?.example ?? ''
}
