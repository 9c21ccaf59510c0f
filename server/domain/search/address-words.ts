import { unescape } from 'node:querystring'
import { isPersonalPage } from '#shared/paths'
import { isUnspaced, type TypedWord, typedWords } from './words'

const MAX_PATH_LENGTH = 1000
const MAX_WORDS = 6
const PAGE_ENDING = /\.(?:s?html?|php|aspx?|jsp|cfm)$/i
/** A missing picture or script, or a scanner's guess. Nobody would see the products. */
const NOT_A_PAGE = /\/(?:\.|_nuxt\/|wp-)|\.(?:jpe?g|png|gif|webp|avif|svg|ico|css|m?js|map|json|xml|txt|woff2?|zip)$/i

/** Words that shop systems put in addresses, and words that join others. Neither says what the product is. */
const FILLERS = new Set(`product products collection collections category categories catalog catalogue shop store item
  items listing listings page pages tag tags index default all copy html htm php www
  produkt produkte kategorie produit produits categorie boutique producto productos categoria tienda prodotto produto
  the and for with from not und mit der die das les des pour avec con para del los las per com van het voor met`
  .split(/\s+/))

export interface AddressWord {
  typed: TypedWord
  /** The last part of a path names the product. Those before it name its category at best. */
  inLastPart: boolean
}

function isTelling({ word }: TypedWord): boolean {
  return isUnspaced(word) || (word.length > 2 && /\D/.test(word) && !FILLERS.has(word))
}

/** The few words of a path that may name a product, beginning with those of its last part. */
export function addressWords(path: string): AddressWord[] {
  // Unlike `decodeURIComponent`, this takes a broken escape.
  const text = unescape(path.slice(0, MAX_PATH_LENGTH))
  if (NOT_A_PAGE.test(text) || isPersonalPage(text)) return []
  const parts = text.replace(PAGE_ENDING, '').split('/').map(part => typedWords(part).filter(isTelling))
  const words = parts.filter(part => part.length).reverse()
    .flatMap((part, at) => part.map(typed => ({ typed, inLastPart: at === 0 })))
  return words.filter(({ typed }, at) => words.findIndex(other => other.typed.word === typed.word) === at)
    .slice(0, MAX_WORDS)
}
