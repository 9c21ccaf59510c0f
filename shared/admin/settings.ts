import * as v from 'valibot'
import { longText, optionalText, wholeNumber } from '../schemas/fields'
import { Amount, ShippingRules, TaxRules } from '../schemas/rates'
import { Version } from './versioned'

const Look = v.object({
  /** Blank for SHOP_NAME. */
  name: optionalText(60),
  /** Blank for the shop's own. */
  accent: v.pipe(optionalText(7), v.regex(/^(#[\da-f]{6})?$/i, 'Enter a colour such as #a2432a.')),
  headline: optionalText(120),
  intro: optionalText(400),
  /** Where each picture comes from, as an upload names it. Blank for none. */
  logo: optionalText(300),
  picture: optionalText(300),
})
export type Look = v.InferOutput<typeof Look>

export const DAYS_TO_PAY = 14

export interface PaymentSettings {
  /** Whether buyers may pay by invoice. */
  invoice: boolean
  /** The largest total that may be paid by invoice. Null for any. */
  invoiceLimit: number | null
  /** How to pay an invoice, as plain text. */
  instructions: string
  daysToPay: number
}

// No defaults here: what a save leaves out keeps its stored value.
const Payment = v.object({
  invoice: v.optional(v.boolean('Send true or false.')),
  invoiceLimit: v.nullish(Amount),
  instructions: v.optional(longText(2000)),
  daysToPay: v.optional(wholeNumber(1, 365)),
})

/** Each group of settings is read and saved as one record. */
export const SETTINGS_FORMS = {
  look: v.object({ ...Look.entries, version: Version }),
  shipping: v.object({ ...ShippingRules.entries, version: Version }),
  tax: v.object({ ...TaxRules.entries, version: Version }),
  payment: v.object({ ...Payment.entries, version: Version }),
}

export type SettingsGroup = keyof typeof SETTINGS_FORMS
export type SettingsOf<Group extends SettingsGroup> = v.InferOutput<(typeof SETTINGS_FORMS)[Group]>
