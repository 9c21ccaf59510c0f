import { PSEUDO_LANGUAGE } from '../../modules/languages/pseudo'
import { SAMPLE_CUSTOMER } from '../../server/domain/accounts/sample-customer'
import { SAMPLE_CODE } from '../../server/domain/shop/sample-rates'
import { COUNTRY_CODES } from '../../shared/countries'
import { languageName } from '../../shared/language-names'
import { PREFIX } from './pseudo-shop'

// Latin text that is no message. Keep each entry narrow: whatever it matches, the test cannot see.

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*'
const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' })

/** Allowed only as the whole of a text. */
const NAMES = new Set([
  ...COUNTRY_CODES.map(code => COUNTRIES.of(code)),
  ...['de', 'es', 'fr', 'it', 'nl', 'pl', 'pt', 'tr'].map(languageName),
  // Themes.
  'Workshop', 'Gallery', 'Market',
])

/** Allowed anywhere in a text. */
const PARTS = [
  /https?:\/\/\S+|\S+@example\.com|\/(?:products|categories|pages)\//g,
  // Intl writes dates and countries, and takes the pseudo-language for English.
  new RegExp(`\\b${MONTH} \\d+(?:, \\d{4})?(?: at\\b)?|(?<=\\d\\s)[AP]M\\b`, 'g'),
  COUNTRIES.of('DE'),
  ...[PSEUDO_LANGUAGE, 'en'].map(languageName),
  // Time zones, the currency, a credit note's number and a product's contents.
  /\b(?:UTC|Pacific\/Auckland|USD|CN-\d+|250 g)\b/g,
  // The headers of the imported file, in capitals so that no label can pass for one.
  /\b(?:TITLE|PRICE|STOCK)\b/g,
  SAMPLE_CUSTOMER.password,
  SAMPLE_CODE,
]

function isLeftOut(text) {
  return !NAMES.has(text) && /[a-z]/i.test(PARTS.reduce((rest, part) => rest.replaceAll(part, ' '), text))
}

export function leftOutOf(texts) {
  return [...new Set(texts.map(text => text.trim()).filter(isLeftOut))]
}

/** Runs in the browser. Reads the open page, or else the given HTML, with all that is hidden. */
function readDocument(html) {
  const root = html ? new DOMParser().parseFromString(html, 'text/html') : document
  const all = selector => [...root.querySelectorAll(selector)]
  const valuesOf = (selector, name) => all(selector).map(element => element.getAttribute(name))
  const spoken = [
    'aria-label', 'aria-description', 'aria-roledescription', 'aria-valuetext', 'alt', 'title', 'placeholder', 'label',
  ]
  return {
    texts: [
      // While scripts run, <noscript> holds markup as text. It is read from the server's HTML.
      ...all(`:not(script, style${html ? '' : ', noscript'})`).flatMap(element => [...element.childNodes])
        .filter(node => node.nodeType === Node.TEXT_NODE).map(node => node.data),
      ...spoken.flatMap(name => valuesOf(`[${name}]`, name)),
      ...valuesOf('meta:is([name=description], [property$=title], [property$=description])', 'content'),
    ],
    links: [
      ...valuesOf('a[href]:not([hreflang])', 'href'),
      ...valuesOf('form[action]:not([method=post i])', 'action'),
    ],
  }
}

function leavesLanguage(href, base) {
  const { origin, pathname } = new URL(href, base)
  const isPage = origin === new URL(base).origin && !/^\/(?:api|media)\/|\.\w+$/.test(pathname)
  return isPage && !`${pathname}/`.startsWith(`${PREFIX}/`)
}

/** Text that was left out, and links that lose the language: of the open page, or else of the given HTML. */
export async function faultsOf(page, html = undefined) {
  const { texts, links } = await page.evaluate(readDocument, html)
  const strays = new Set(links.filter(href => leavesLanguage(href, page.url())))
  return [...leftOutOf(texts), ...[...strays].map(href => `A link to ${href}`)]
}
