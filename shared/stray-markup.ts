// People type <anna@example.com>, <your name> and a<b. An HTML parser takes each for a tag, and drops it.

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/))

/** These count as tags even without a closing tag. An unclosed <title>, <code> or <S> is more likely plain text. */
const COMMON_TAGS = setOf(`html head body meta p div span font center section article figure blockquote pre
  h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table colgroup col thead tbody tfoot tr th td
  b strong i em u sub sup br wbr hr img script style iframe o:p`)
const BARE_ATTRIBUTES = setOf(`align allowfullscreen alt async autoplay border center checked class compact controls
  defer dir disabled download hidden href id itemscope lang loop muted noshade nowrap open playsinline reversed scoped
  selected src style title`)

const NAME = String.raw`[a-z][a-z\d]*(?:[:_-][a-z\d]+){0,8}`
const CLOSING_TAG = new RegExp(String.raw`</(${NAME})\s*>`, 'gi')
const BRACKET = new RegExp(String.raw`<(?:(/?)(${NAME})(?=[\s/>])([^<>]*)|!--|!doctype|!\[|\?[a-z])?`, 'gi')
/** An `&` that starts no entity: a parser would read ® in `&region=eu`. A few entities count without a semicolon. */
const BARE_AMPERSAND = /&(?!#|[a-z][a-z\d]*;|nbsp|(?:amp|lt|gt|quot|copy|reg|deg|pound)(?![a-z\d=]))(?=[a-z])/gi

function isAttribute(word: string): boolean {
  return /^_|^(?:data|aria|ng|v)-|=/.test(word) || BARE_ATTRIBUTES.has(word)
}

/** `rest` is what follows the name, up to the next angle bracket. */
function opensTag(name: string, rest: string, isClosed: boolean): boolean {
  if (/=\s?["']/.test(rest) || (isClosed && rest.includes('='))) return true
  const [firstWord] = /[^\s/]+(?: =)?/.exec(rest.toLowerCase()) ?? []
  if (firstWord) return firstWord.includes('=') || (isAttribute(firstWord) && (isClosed || COMMON_TAGS.has(name)))
  return isClosed || COMMON_TAGS.has(name) || rest.endsWith('/')
}

/** Escapes each `<` and `&` that is plain text. This is not a security check: the sanitiser runs after it. */
export function escapeStrayMarkup(text: string): string {
  const closed = new Set(Array.from(text.matchAll(CLOSING_TAG), ([, name = '']) => name.toLowerCase()))
  const lastEnd = text.lastIndexOf('>')

  function escapeIfStray(found: string, slash: string, name: string | undefined, rest: string, at: number): string {
    const key = name?.toLowerCase()
    const looksLikeMarkup = key ? slash || opensTag(key, rest, closed.has(key)) : found !== '<'
    // A tag that was cut off in an attribute is still a tag.
    const ends = at < lastEnd || (lastEnd >= 0 && found.includes('="'))
    return looksLikeMarkup && ends ? found : `&lt;${found.slice(1)}`
  }
  return text.replace(BRACKET, escapeIfStray).replace(BARE_AMPERSAND, '&amp;')
}
