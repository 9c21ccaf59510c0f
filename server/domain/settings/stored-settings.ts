import { CompiledQuery } from 'kysely'
import type { ColumnMatch } from '#shared/catalog-import'
import { DEFAULT_THEME, type Look, sectionOf } from '#shared/schemas/look'
import { DAYS_TO_PAY, type OrderSettings, type PaymentSettings } from '#shared/schemas/settings'
import type { ShippingRules, TaxRules } from '#shared/schemas/rates'
import type { Database } from '../../db/tables'
import { moveRevision } from '../catalog/revision'

/** The settings that live in the database, as opposed to the environment. */
export interface StoredSettings {
  currency: string
  shipping: ShippingRules
  tax: TaxRules
  payment: PaymentSettings
  orders: OrderSettings
  look: Required<Look>
  /** An empty list leaves it to LANGUAGES. `original` is what the merchant writes in, and blank for the first. */
  languages: { languages: string[], original: string }
  /** A digest of the mail settings with which a test mail last went out. */
  testedMail: string
  /** What the merchant said that a sheet's columns mean, by a digest of its headers. */
  columnMatches: Record<string, ColumnMatch>
}

const DEFAULTS: StoredSettings = {
  currency: 'USD',
  shipping: { zones: [] },
  tax: { pricesIncludeTax: false, homeCountry: '', netAbroad: false, rates: [] },
  payment: { invoice: true, invoiceLimit: null, instructions: '', daysToPay: DAYS_TO_PAY },
  orders: {
    notify: [],
    seller: { name: '', address: '', taxId: '' },
    invoicePrefix: '',
    exemptionNote: '',
    withdrawalDays: null,
    timeZone: 'UTC',
    termsPage: '',
    returnsPage: '',
  },
  look: {
    name: '', accent: '', headline: '', intro: '', logo: '', picture: '',
    theme: DEFAULT_THEME, pictureShape: 'portrait', announcement: '', announcementHref: '',
    menu: [], footerLinks: [], featured: [],
    sections: [sectionOf('categories'), sectionOf('featured'), sectionOf('sale')],
  },
  languages: { languages: [], original: '' },
  testedMail: '',
  columnMatches: {},
}

// Compiled once: a checkout reads several settings, and building each query would take longer than running it.
const QUERIES = new Map(Object.keys(DEFAULTS)
  .map(name => [name, CompiledQuery.raw(`select value from settings where name = '${name}'`)]))

export async function readSetting<Name extends keyof StoredSettings>(
  db: Database,
  name: Name,
): Promise<StoredSettings[Name]> {
  const query = QUERIES.get(name)
  const row = query && (await db.executeQuery<{ value: string }>(query)).rows[0]
  if (!row) return DEFAULTS[name]
  const stored = JSON.parse(row.value) as StoredSettings[Name]
  // A group that an earlier version stored lacks the fields that came later.
  return typeof stored === 'object' ? Object.assign({}, DEFAULTS[name], stored) : stored
}

export async function writeSetting<Name extends keyof StoredSettings>(
  db: Database,
  name: Name,
  setting: StoredSettings[Name],
): Promise<void> {
  const value = JSON.stringify(setting)
  await db.insertInto('settings').values({ name, value })
    .onConflict(conflict => conflict.column('name').doUpdateSet({ value }))
    .execute()
  await moveRevision(db)
}
