import sanitizeHtml from 'sanitize-html'
import { hasTooManyAccents, TOO_MANY_ACCENTS } from '#shared/accents'
import { fieldError } from '#shared/errors'
import { MAX_TAG_DEPTH } from '#shared/limits'
import { HEADINGS, keepAnchor } from './anchors'
import { BLOCKS, dropEmptyTags, hasBlockInParagraph, hasWords, mapLooseText } from './safe-html'
import { escapeStrayMarkup } from './stray-markup'

const MARKS = 'a b strong i em u s del ins small sub sup code br hr'.split(' ')
const LAYOUT = new RegExp(`<(?:${BLOCKS.join('|')})[ >]`)
/** The parser keeps these on a second stack, which only their own closing tag shortens. */
const STAY_OPEN = /^(?:svg|math|m[inos]|mtext|annotation-xml|foreignobject|desc|title)$/
const EXCERPT_LENGTH = 160

// No tag or attribute here loads anything.
const RULES: sanitizeHtml.IOptions = {
  allowedTags: [...BLOCKS, ...MARKS],
  allowedAttributes: {
    a: ['href'],
    ol: ['start'],
    th: ['colspan', 'rowspan', 'scope'],
    td: ['colspan', 'rowspan'],
    ...Object.fromEntries(HEADINGS.map(tag => [tag, ['id']])),
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowProtocolRelative: false,
  nonTextTags: ['script', 'style', 'textarea', 'option', 'xmp', 'title', 'iframe', 'noscript', 'object', 'svg', 'video'],
  transformTags: { section: 'div', article: 'div', figcaption: 'p', ...Object.fromEntries(['h1', ...HEADINGS].map(tag => [tag, keepAnchor])) },
}

/** Stops at the first tag that is too deep, since the parser's time grows with the square of the depth. */
function applyRules(html: string, field: string): string {
  let depth = 0
  return dropEmptyTags(sanitizeHtml(html, {
    ...RULES,
    onOpenTag() {
      if (++depth <= MAX_TAG_DEPTH) return
      throw fieldError('INVALID_INPUT', field, `HTML tags can be nested up to ${MAX_TAG_DEPTH} deep. Close or remove some.`)
    },
    onCloseTag(tag, isImplied) {
      if (!isImplied || !STAY_OPEN.test(tag)) depth--
    },
  })).trim()
}

function toSafeHtml(text: string, field: string): string {
  const cleaned = applyRules(escapeStrayMarkup(text.replace(/\r\n?/g, '\n')), field)
  // Without its span, the div in <p><span><div> ends the paragraph. Left for the next save, that would be a change.
  const safe = hasBlockInParagraph(cleaned) ? applyRules(cleaned, field) : cleaned
  if (hasTooManyAccents(safe.replace(/<[^>]*>/g, ''))) throw fieldError('INVALID_INPUT', field, TOO_MANY_ACCENTS)
  return hasWords(safe) ? safe : ''
}

function toParagraphs(loose: string): string {
  if (!hasWords(loose)) return loose
  return loose.trim().split(/\n\s*\n/).map(part => `<p>${part.trim().replace(/(?:<br \/>)?\n/g, '<br />')}</p>`).join('')
}

function withParagraphs(safe: string, field: string): string {
  const laidOut = mapLooseText(safe, toParagraphs)
  // A second pass mends a mark that ran from one paragraph into the next.
  return laidOut === safe || !safe.includes('<') ? laidOut : applyRules(laidOut, field)
}

/**
 * What a person typed, as HTML that is safe to put in a page as it is. Text outside any block becomes paragraphs.
 * `field` is the input that a refusal names.
 */
export function sanitizeDescription(text: string, field = 'description'): string {
  return withParagraphs(toSafeHtml(text, field), field)
}

/** The same for HTML that a program wrote. Once it has any block, all its line breaks are mere white space. */
export function sanitizeExportedHtml(html: string): string {
  const safe = toSafeHtml(html, 'description')
  return LAYOUT.test(safe) ? safe : withParagraphs(safe, 'description')
}

/** The words of a sanitised description, without its markup. */
export function descriptionText(safeHtml: string): string {
  return safeHtml
    .replace(/<\/?(\w+)[^>]*>/g, (_, tag: string) => BLOCKS.includes(tag) || tag === 'br' || tag === 'hr' ? ' ' : '')
    .replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&quot;', '"').replaceAll('&amp;', '&')
    .replace(/\s+/g, ' ').trim()
}

/** As much of a description as a search result shows, cut between words where it has any. */
export function excerptOf(safeHtml: string): string {
  const letters = [...descriptionText(safeHtml)]
  if (letters.length <= EXCERPT_LENGTH) return letters.join('')
  return `${letters.slice(0, EXCERPT_LENGTH - 1).join('').replace(/[,.;:]? \S{0,30}$/, '')}…`
}
