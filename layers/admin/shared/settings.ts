import * as v from 'valibot'
import { longText, wholeNumber } from '#shared/schemas/fields'
import { Amount, ShippingRules, TaxRules } from '#shared/schemas/rates'
import { Look } from '#shared/schemas/settings'
import { Version } from './versioned'

// Forks import these from `#shared/admin/settings`.
export { DAYS_TO_PAY, type Look } from '#shared/schemas/settings'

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
