// Removes WordPress shortcodes. Any plugin can add one, so most are recognised by their form and not by their name.
// Plain words in brackets, such as [set of 2], must stay.

const BRACKETS = /\[(\[?)(\/?)([a-z][\w-]*)(?=[\s/\]])([^[\]]*)\](\]?)/gi
const CLOSING = /\[\/([a-z][\w-]*)\]/gi
/** Shortcodes that need no attribute: WordPress's and WooCommerce's own, and any name with an underscore. */
const BARE_NAME = /^(?:gallery|playlist|products|divider|contact-form(?:-7)?|[a-z][a-z\d-]*_[a-z][\w-]*)$/
/** The content of these shortcodes is a URL or code, so it is removed too. */
const HOLDS_NO_WORDS = /^(?:embed|video|audio|youtube|vimeo|vc_raw_html|vc_raw_js|et_pb_code|fusion_code)$/

interface Shortcode {
  name: string
  closes: boolean
  /** The text to keep for an escaped shortcode: WordPress shows `[[gallery]]` as `[gallery]`. */
  literal: string | undefined
  start: number
  end: number
}

function* shortcodesIn(text: string): Generator<Shortcode> {
  const closed = new Set(Array.from(text.matchAll(CLOSING), ([, name]) => name))
  for (const match of text.matchAll(BRACKETS)) {
    const { 0: found, 1: before = '', 2: slash, 3: name = '', 4: rest = '', 5: after = '', index } = match
    const hasAttributes = /=(?:["'“”″]|&quot;)/.test(rest)
      || (name === name.toLowerCase() && /^\s+[a-z][\w-]*=\S/.test(rest))
    if (!closed.has(name) && !hasAttributes && rest.trim() !== '/' && (rest.trim() || !BARE_NAME.test(name))) continue
    const literal = before && after ? found.slice(1, -1) : undefined
    const [start, end] = literal
      ? [index, index + found.length]
      : [index + before.length, index + found.length - after.length]
    yield { name, closes: Boolean(slash), literal, start, end }
  }
}

/** The white space to put in a shortcode's place, so that the words on either side stay apart. */
function gapBetween(previous: Shortcode, next: Shortcode | undefined, words: string): string {
  // A page builder puts each section in a shortcode of its own.
  if (!words && previous.closes && next && !next.closes) return '\n\n'
  return /^[\p{L}\p{N}]/u.test(words) && !previous.literal && !previous.name.includes('dropcap') ? ' ' : ''
}

/** The text without its shortcodes, and with the words that they enclose. */
export function dropShortcodes(text: string): string {
  const shortcodes = [...shortcodesIn(text)]
  const pieces = [text.slice(0, shortcodes[0]?.start)]
  for (const [index, shortcode] of shortcodes.entries()) {
    const { name, closes, literal = '', end } = shortcode
    const next = shortcodes[index + 1]
    if (!closes && next?.closes && next.name === name && HOLDS_NO_WORDS.test(name)) continue
    const words = text.slice(end, next?.start)
    const piece = literal + gapBetween(shortcode, next, words) + words
    const rest = pieces.at(-1)?.endsWith(' ') ? piece.replace(/^ /, '') : piece
    if (rest) pieces.push(rest)
  }
  return pieces.join('')
}
