import sanitizeHtml from 'sanitize-html'
import { hasTooManyAccents, TOO_MANY_ACCENTS } from '#shared/accents'
import { BLOCK_TAGS, INLINE_TAGS } from '#shared/description-tags'
import { fieldError } from '#shared/errors'
import { MAX_TAG_DEPTH } from '#shared/limits'
import { dropEmptyTags, hasBlockInParagraph, hasWords, looseTextToParagraphs } from '#shared/safe-html'
import { escapeStrayMarkup } from '#shared/stray-markup'
import { t } from '../../language'
import { HEADINGS, keepAnchor } from './anchors'

const BLOCK_TAG = new RegExp(`<(?:${BLOCK_TAGS.join('|')})[ >]`)
/** The parser keeps these tags on a second stack, and removes them only at their own closing tag. */
const STAY_OPEN = /^(?:svg|math|m[inos]|mtext|annotation-xml|foreignobject|desc|title)$/
const EXCERPT_LENGTH = 160

// No tag or attribute here loads anything.
const RULES: sanitizeHtml.IOptions = {
  allowedTags: [...BLOCK_TAGS, ...INLINE_TAGS],
  allowedAttributes: {
    a: ['href'],
    ol: ['start'],
    th: ['colspan', 'rowspan', 'scope'],
    td: ['colspan', 'rowspan'],
    ...Object.fromEntries(HEADINGS.map(tag => [tag, ['id']])),
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowProtocolRelative: false,
  nonTextTags: [
    'script', 'style', 'textarea', 'option', 'xmp', 'title', 'iframe', 'noscript', 'object', 'svg', 'video',
  ],
  transformTags: {
    section: 'div',
    article: 'div',
    figcaption: 'p',
    ...Object.fromEntries(['h1', ...HEADINGS].map(tag => [tag, keepAnchor])),
  },
}

/** Stops at the first tag that is too deep, since the parser's time grows with the square of the depth. */
function applyRules(html: string, field: string): string {
  let depth = 0
  return dropEmptyTags(sanitizeHtml(html, {
    ...RULES,
    onOpenTag() {
      if (++depth <= MAX_TAG_DEPTH) return
      const message = t('HTML tags can be nested up to {max} deep. Close or remove some.', { max: MAX_TAG_DEPTH })
      throw fieldError('INVALID_INPUT', field, message)
    },
    onCloseTag(tag, isImplied) {
      if (!isImplied || !STAY_OPEN.test(tag)) depth--
    },
  })).trim()
}

function toSafeHtml(text: string, field: string): string {
  const cleaned = applyRules(escapeStrayMarkup(text.replace(/\r\n?/g, '\n')), field)
  // Removing the span from <p><span><div> leaves a div in a paragraph. Fix that now, or the next save would change it.
  const safe = hasBlockInParagraph(cleaned) ? applyRules(cleaned, field) : cleaned
  if (hasTooManyAccents(safe.replace(/<[^>]*>/g, ''))) throw fieldError('INVALID_INPUT', field, t(TOO_MANY_ACCENTS))
  return hasWords(safe) ? safe : ''
}

function withParagraphs(safe: string, field: string): string {
  const laidOut = looseTextToParagraphs(safe)
  // A second pass repairs an inline tag, such as <b>, that ran from one paragraph into the next.
  return laidOut === safe || !safe.includes('<') ? laidOut : applyRules(laidOut, field)
}

/**
 * Turns what a person typed into HTML that is safe to render. Text outside any block becomes paragraphs. `field` is the
 * form field that an error is reported for.
 */
export function sanitizeDescription(text: string, field = 'description'): string {
  return withParagraphs(toSafeHtml(text, field), field)
}

/** Like `sanitizeDescription`, for HTML that a program wrote. If it has any block, line breaks are only white space. */
export function sanitizeExportedHtml(html: string): string {
  const safe = toSafeHtml(html, 'description')
  return BLOCK_TAG.test(safe) ? safe : withParagraphs(safe, 'description')
}

/** The words of a sanitised description, without its markup. */
export function descriptionText(safeHtml: string): string {
  return safeHtml
    .replace(/<\/?(\w+)[^>]*>/g, (_, tag: string) => BLOCK_TAGS.includes(tag) || /^[bh]r$/.test(tag) ? ' ' : '')
    .replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&quot;', '"').replaceAll('&amp;', '&')
    .replace(/\s+/g, ' ').trim()
}

/** The start of a description, as long as a search engine shows. It is cut between words if possible. */
export function excerptOf(safeHtml: string): string {
  const letters = [...descriptionText(safeHtml)]
  if (letters.length <= EXCERPT_LENGTH) return letters.join('')
  return `${letters.slice(0, EXCERPT_LENGTH - 1).join('').replace(/[,.;:]? \S{0,30}$/, '')}…`
}
