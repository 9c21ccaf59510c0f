import type { MayFallBack } from '#shared/types/catalog'
import { currentLanguage } from '../../language'

/** A piece of the merchant's text, as the current language shows it. */
export interface Wording extends MayFallBack {
  text: string
}

/** False in the language that the merchant writes in, and in the back office. Then no translation need be read. */
export function readsTranslations(): boolean {
  return currentLanguage().translations.length > 0
}

/** The translation into the current language, or else into the shop's first, or else the original. */
export function pickWording<Row extends { language: string }>(
  original: string,
  rows: Row[] | undefined,
  textOf: (row: Row) => string,
): Wording {
  const { code, translations, shop } = currentLanguage()
  for (const language of translations) {
    const row = rows?.find(candidate => candidate.language === language)
    const text = row && textOf(row)
    if (text) return language === code ? { text } : { text, lang: language }
  }
  return original && translations.length ? { text: original, lang: shop.original } : { text: original }
}

/** To spread into a reply. It is empty unless the text fell back. */
export function langOf({ lang }: MayFallBack): MayFallBack {
  return lang ? { lang } : {}
}
