import { sanitizeDescription } from '#server/domain/catalog/description'
import { ShopError } from '#shared/errors'
import { hasWords, mapLooseText } from '#shared/safe-html'

function toPlainText(html: string): string {
  return html.replace(/<\/p><p>|<\/?p>/g, '\n\n').replaceAll('<br />', '\n')
    .replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&').trim()
}

function savesAs(text: string, html: string): boolean {
  try {
    return sanitizeDescription(text) === html
  }
  catch (error) {
    // A description that is over a limit must still open in the form.
    if (error instanceof ShopError) return false
    throw error
  }
}

/** A stored description for the form: with plain paragraphs, where saving those gives the very same HTML. */
export function toEditable(html: string): string {
  const plain = toPlainText(html)
  if (savesAs(plain, html)) return plain
  // Imported HTML can have line breaks outside its blocks, which saving would make visible.
  return mapLooseText(html, loose => hasWords(loose) ? loose.replace(/\n+/g, ' ') : loose).trim()
}
