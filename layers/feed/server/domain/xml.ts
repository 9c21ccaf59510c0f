/** What XML 1.0 forbids, and the other control characters, which Google refuses. */
const FORBIDDEN = /[\p{Cs}\ufffe\uffff]|[^\P{Cc}\s]/gu

/** One line of at most `max` characters that XML can hold. */
export function fitText(text: string, max: number): string {
  const line = text.replace(FORBIDDEN, '').replace(/\s+/g, ' ').trim()
  // A cut may leave half of a surrogate pair.
  return line.length <= max ? line : line.slice(0, max).replace(/\p{Cs}$/u, '').trimEnd()
}

/** Empty if there is no text. The merchant's text must come through `fitText`. */
export function element(name: string, text: string | undefined): string {
  if (!text) return ''
  return `<${name}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</${name}>`
}
