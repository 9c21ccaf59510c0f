// The only file that imports the editor's libraries. AdminRichText loads it when it is mounted.

import DOMPurify from 'dompurify'
import Squire from 'squire-rte'
import { BLOCK_TAGS, INLINE_TAGS } from '#shared/description-tags'
import { looseTextToParagraphs } from '#shared/safe-html'
import { escapeStrayMarkup } from '#shared/stray-markup'

export type Editor = Squire

function toSafeFragment(html: string): DocumentFragment {
  const clean = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: [...BLOCK_TAGS, ...INLINE_TAGS, 'h1', 'section', 'article', 'figcaption'],
    ALLOWED_ATTR: ['href', 'id', 'start', 'colspan', 'rowspan', 'scope'],
    // It would drop a heading's id such as `links`, which the server has already allowed.
    SANITIZE_DOM: false,
    RETURN_DOM_FRAGMENT: true,
  })
  const fragment = new DocumentFragment()
  fragment.append(clean ?? '')
  // Google Docs wraps all that is copied from it in a <b> that is not bold.
  for (const wrapper of fragment.querySelectorAll('b[id^=docs-internal]')) wrapper.replaceWith(...wrapper.childNodes)
  return fragment
}

/** Squire edits the HTML itself, and has no schema. So tables and other markup that it has no button for are kept. */
export function createEditor(element: HTMLElement): Editor {
  const editor = new Squire(element, { blockTag: 'P', sanitizeToDOMFragment: toSafeFragment, didError: console.error })
  // Tab leaves the field, as in any other. Squire would indent a list item.
  return editor.setKeyHandler('Tab', () => undefined).setKeyHandler('Shift-Tab', () => undefined)
}

/** Shows a field's value, which is plain text, HTML or both, as the server would lay it out. */
export function showText(editor: Editor, text: string): void {
  const holder = document.createElement('div')
  holder.append(toSafeFragment(escapeStrayMarkup(text)))
  editor.setHTML(looseTextToParagraphs(holder.innerHTML.replace(/<([bh]r)>/g, '<$1 />')))
}

/** Turns the selected paragraphs into headings, or back. */
function toggleHeading(editor: Editor): void {
  const isHeading = /(?:^|>)H\d/.test(editor.getPath())
  editor.modifyBlocks((fragment) => {
    for (const block of fragment.querySelectorAll(isHeading ? 'h1, h2, h3, h4, h5, h6' : 'p, div:not(:has(p, div))')) {
      const replacement = document.createElement(isHeading ? 'p' : 'h2')
      replacement.append(...block.childNodes)
      block.replaceWith(replacement)
    }
    return fragment
  })
}

export interface Tool {
  label: string
  /** Matches the path of tags at the cursor, such as `UL>LI>B`, where this format is on. */
  path: RegExp
  toggle: (editor: Editor, isOn: boolean) => unknown
}

const inside = (tag: string): RegExp => new RegExp(`(?:^|>)${tag}(?:[>#.]|$)`)

export const TOOLS: readonly Tool[] = [
  { label: 'Bold', path: inside('B'), toggle: (editor, on) => on ? editor.removeBold() : editor.bold() },
  { label: 'Italic', path: inside('I'), toggle: (editor, on) => on ? editor.removeItalic() : editor.italic() },
  { label: 'Heading', path: inside('H\\d'), toggle: toggleHeading },
  { label: 'List', path: inside('UL'), toggle: (editor, on) => on ? editor.removeList() : editor.makeUnorderedList() },
  { label: 'Numbers', path: inside('OL'), toggle: (editor, on) => on ? editor.removeList() : editor.makeOrderedList() },
]
