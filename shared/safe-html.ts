// Helpers for HTML that is already sanitised: its tags are balanced, and every other angle bracket is escaped.

import { BLOCK_TAGS } from './description-tags'

const TAG_OR_TEXT = /<(\/?)(\w+)[^>]*>|[^<]+/g
const NEEDS_WORDS = /^(?:a|p|div|li|h\d)$/

const isBlock = (tag = ''): boolean => tag === 'hr' || BLOCK_TAGS.includes(tag)

export function hasWords(safeHtml: string): boolean {
  return /(?:^|>)\s*[^\s<]/.test(safeHtml)
}

export function hasBlockInParagraph(safeHtml: string): boolean {
  let inParagraph = false
  for (const [, slash, tag] of safeHtml.matchAll(TAG_OR_TEXT)) {
    if (!isBlock(tag)) continue
    if (inParagraph && !slash) return true
    inParagraph = tag === 'p' && !slash
  }
  return false
}

/**
 * Removes tags without text, such as a link whose picture was removed. sanitize-html has a filter for this, but it
 * copies the whole text for each tag that it drops.
 */
export function dropEmptyTags(safeHtml: string): string {
  const pieces: string[] = []
  const openedAt: number[] = []
  let lastWordsAt = -1
  for (const [piece, slash, tag] of safeHtml.matchAll(TAG_OR_TEXT)) {
    const at = pieces.push(piece) - 1
    if (!tag && piece.trim()) lastWordsAt = at
    if (!tag || !NEEDS_WORDS.test(tag)) continue
    if (!slash) openedAt.push(at)
    const start = slash ? openedAt.pop() : undefined
    if (start !== undefined && start > lastWordsAt) pieces[start] = pieces[at] = ''
  }
  return pieces.join('')
}

/** Applies `change` to the text outside block tags. An inline tag around a block, as in `<b><p>`, counts as a block. */
export function mapLooseText(safeHtml: string, change: (loose: string) => string): string {
  let [result, looseFrom, outermostAt, depth, holdsBlock] = ['', 0, 0, 0, false]
  for (const { 0: piece, 1: slash, 2: tag, index } of safeHtml.matchAll(TAG_OR_TEXT)) {
    if (!tag) continue
    if (!depth) outermostAt = index
    if (!piece.endsWith('/>')) depth += slash ? -1 : 1
    holdsBlock ||= isBlock(tag)
    if (depth || !holdsBlock) continue
    const end = index + piece.length
    result += change(safeHtml.slice(looseFrom, outermostAt)) + safeHtml.slice(outermostAt, end)
    looseFrom = end
    holdsBlock = false
  }
  return result + change(safeHtml.slice(looseFrom))
}

/** Outside block tags, a blank line parts two paragraphs, and a line break stays one. */
export function looseTextToParagraphs(safeHtml: string): string {
  const toParagraph = (part: string): string => `<p>${part.trim().replace(/(?:<br \/>)?\n/g, '<br />')}</p>`
  return mapLooseText(safeHtml, (loose) => {
    return hasWords(loose) ? loose.trim().split(/\n\s*\n/).map(toParagraph).join('') : loose
  })
}
