import type { Transformer } from 'sanitize-html'

export const HEADINGS = ['h2', 'h3', 'h4', 'h5', 'h6']

const PLAIN_NAME = /^\p{L}[\p{L}\p{N}_-]{0,59}$/u
/** Ids that the page uses itself, and globals that scripts look for: every id becomes a property of `window`. */
const TAKEN = /^(?:main|teleports|product-data|v-.*|process|global|module|exports|require|define)$/

/** A heading keeps its id, so that a link can end in `#delivery`. */
export const keepAnchor: Transformer = (tag, { id = '' }) => {
  const attribs: Record<string, string> = PLAIN_NAME.test(id) && !TAKEN.test(id) ? { id } : {}
  // The page's one h1 is its title.
  return { tagName: tag === 'h1' ? 'h2' : tag, attribs }
}
