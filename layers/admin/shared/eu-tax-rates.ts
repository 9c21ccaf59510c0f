import { msg } from '#shared/messages'

/** The standard rate of VAT in each member state. When one changes, change it and the date together. */
export const EU_TAX_RATES = {
  date: '2026-01-01',
  source: msg('the European Commission’s table of VAT rates'),
  url: 'https://europa.eu/youreurope/business/taxation/vat/vat-rules-rates/index_en.htm',
  percents: {
    AT: 20, BE: 21, BG: 20, CY: 19, CZ: 21, DE: 19, DK: 25, EE: 24, ES: 21, FI: 25.5, FR: 20, GR: 24, HR: 25, HU: 27,
    IE: 23, IT: 22, LT: 21, LU: 17, LV: 21, MT: 18, NL: 21, PL: 23, PT: 23, RO: 21, SE: 25, SI: 22, SK: 23,
  },
}
