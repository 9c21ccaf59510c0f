// The HTML that a description or a page keeps. The server removes the rest, and so does the editor.

export const BLOCK_TAGS = [
  'p', 'div', 'h2', 'h3', 'h4', 'h5', 'h6', 'ul', 'ol', 'li', 'dl', 'dt', 'dd', 'blockquote', 'pre',
  'table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td',
]

export const INLINE_TAGS = 'a b strong i em u s del ins small sub sup code br hr'.split(' ')
