import * as v from 'valibot'
import { msg } from '#shared/messages'
import { Email, longText, optionalText, wholeNumber } from '#shared/schemas/fields'
import { Look } from '#shared/schemas/look'
import { Amount, ShippingRules, TaxRateList, TaxRules } from '#shared/schemas/rates'
import { Version } from './versioned'

// Forks import these from `#shared/admin/settings`.
export { DAYS_TO_PAY, type Look } from '#shared/schemas/settings'

// No defaults here: what a save leaves out keeps its stored value.
const Payment = v.object({
  invoice: v.optional(v.boolean(msg('Send true or false.'))),
  invoiceLimit: v.nullish(Amount),
  instructions: v.optional(longText(2000)),
  daysToPay: v.optional(wholeNumber(1, 365)),
})

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone)
  }
  catch {
    return false
  }
}

const Seller = v.object({
  name: v.optional(optionalText(200)),
  address: v.optional(longText(500)),
  taxId: v.optional(optionalText(40)),
})

const Orders = v.object({
  notify: v.optional(v.pipe(
    v.array(Email, msg('Send the addresses as a list.')),
    v.maxLength(10, msg('Name at most 10 addresses.')),
    v.transform(addresses => [...new Set(addresses)]),
  )),
  seller: v.nullish(Seller),
  invoicePrefix: v.optional(optionalText(20)),
  exemptionNote: v.optional(longText(500)),
  withdrawalDays: v.nullish(wholeNumber(1, 365, msg('Enter a number of days from 1 to 365, or leave it blank.'))),
  timeZone: v.optional(v.pipe(
    optionalText(60),
    v.check(isTimeZone, msg('Choose a time zone, such as Europe/Berlin.')),
  )),
  termsPage: v.optional(optionalText(255)),
  returnsPage: v.optional(optionalText(255)),
})

/** Each group of settings is read and saved as one record. */
export const SETTINGS_FORMS = {
  look: v.object({ ...v.partial(Look).entries, version: Version }),
  shipping: v.object({ ...ShippingRules.entries, version: Version }),
  // `TaxRules` is checked in full once what was left out has been filled in.
  tax: v.object({ ...TaxRules.entries, rates: TaxRateList, version: Version }),
  orders: v.object({ ...Orders.entries, version: Version }),
  payment: v.object({ ...Payment.entries, version: Version }),
}

export type SettingsGroup = keyof typeof SETTINGS_FORMS
export type SettingsOf<Group extends SettingsGroup> = v.InferOutput<(typeof SETTINGS_FORMS)[Group]>
