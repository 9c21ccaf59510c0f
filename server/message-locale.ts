import { SOURCE_LANGUAGE } from '#shared/languages'
import { formatMoney } from '#shared/money'
import { currentLanguage } from './language'

/** The locale for numbers inside a message. A shop without languages writes plain English, whatever LOCALE is. */
export function messageLocale(): string {
  const { offered, words, locale } = currentLanguage()
  return !offered.length && words === SOURCE_LANGUAGE ? SOURCE_LANGUAGE : locale
}

export function moneyInMessage(amount: number, currency: string): string {
  return formatMoney(amount, currency, messageLocale())
}
