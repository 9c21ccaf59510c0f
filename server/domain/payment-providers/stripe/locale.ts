import { matchLanguage } from '#shared/languages'

// The languages of Stripe's payment page, from `Checkout.SessionCreateParams.Locale` in its SDK.
const LOCALES = ('ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms mt nb nl '
  + 'pl pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW').split(' ')

/** Undefined if Stripe does not have the language. It then follows the buyer's browser. */
export function stripeLocale(language: string | null): string | undefined {
  // The shop's `pt` is Brazilian, and Stripe's is European.
  return language ? matchLanguage([language === 'pt' ? 'pt-BR' : language], LOCALES) : undefined
}
