// The only file that imports the editor's libraries. AdminRichText loads it when it is mounted.

import DOMPurify from 'dompurify'
import Squire from 'squire-rte'
import { BLOCK_TAGS, INLINE_TAGS } from '#shared/description-tags'
import { msg } from '#shared/messages'
import { looseTextToParagraphs } from '#shared/safe-html'
import { escapeStrayMarkup } from '#shared/stray-markup'

export type Editor = Squire

/** The server makes the same changes. */
const RENAMED: Readonly<Record<string, string>> = { h1: 'h2', section: 'div', article: 'div', figcaption: 'p' }

function rename(element: Element, tag: string): void {
  const replacement = document.createElement(tag)
  if (element.id) replacement.id = element.id
  replacement.append(...element.childNodes)
  element.replaceWith(replacement)
}

/** Word processors mark bold and italic with styles. Google Docs also wraps all of it in a <b> that is not bold. */
function stylesToTags(fragment: DocumentFragment): void {
  for (const element of fragment.querySelectorAll<HTMLElement>('span, [style]')) {
    const { fontWeight, fontStyle } = element.style
    element.removeAttribute('style')
    if (!element.matches(fontWeight === 'normal' ? 'span, b' : 'span')) continue
    let content: Node[] = [...element.childNodes]
    for (const tag of [/^(?:bold|[6-9]00)$/.test(fontWeight) && 'b', fontStyle === 'italic' && 'i']) {
      if (!tag) continue
      const wrapper = document.createElement(tag)
      wrapper.append(...content)
      content = [wrapper]
    }
    element.replaceWith(...content)
  }
}

function toSafeFragment(html: string): DocumentFragment {
  const fragment = new DocumentFragment()
  fragment.append(DOMPurify.sanitize(html, {
    ALLOWED_TAGS: [...BLOCK_TAGS, ...INLINE_TAGS, ...Object.keys(RENAMED), 'span'],
    ALLOWED_ATTR: ['href', 'id', 'start', 'colspan', 'rowspan', 'scope', 'style'],
    // It would drop a heading's id such as `links`, which the server has already allowed.
    SANITIZE_DOM: false,
    RETURN_DOM_FRAGMENT: true,
  }) ?? '')
  stylesToTags(fragment)
  for (const [from, to] of Object.entries(RENAMED)) fragment.querySelectorAll(from).forEach(each => rename(each, to))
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

/** The editor's HTML, without the empty last lines and the line breaks that Squire adds to hold the cursor. */
export function htmlOf(editor: Editor): string {
  const holder = document.createElement('div')
  holder.append(toSafeFragment(editor.getHTML()))
  const isEmptyLine = (line: Element): boolean => line.matches(':is(p, div):not(:has(hr))') && !line.textContent?.trim()
  while (holder.lastElementChild && isEmptyLine(holder.lastElementChild)) holder.lastElementChild.remove()
  return holder.innerHTML.replace(/(<hr>)<br>|(?<!<(?:p|div|h\d|li|br)>)<br>(<\/(?:p|div|h\d|li)>)/g, '$1$2')
}

/** Turns the selected paragraphs into headings, or back. */
function toggleHeading(editor: Editor): void {
  const isHeading = /(?:^|>)H\d/.test(editor.getPath())
  editor.modifyBlocks((fragment) => {
    for (const block of fragment.querySelectorAll(isHeading ? 'h1, h2, h3, h4, h5, h6' : 'p, div:not(:has(p, div))')) {
      rename(block, isHeading ? 'p' : 'h2')
    }
    return fragment
  })
}

export interface Tool {
  /** In English, for `t`. */
  label: string
  /** Matches the path of tags at the cursor, such as `UL>LI>B`, where this format is on. */
  path: RegExp
  toggle: (editor: Editor, isOn: boolean) => unknown
}

const inside = (tag: string): RegExp => new RegExp(`(?:^|>)${tag}(?:[>#.]|$)`)

export const TOOLS: readonly Tool[] = [
  { label: msg('Bold'), path: inside('B'), toggle: (editor, on) => on ? editor.removeBold() : editor.bold() },
  { label: msg('Italic'), path: inside('I'), toggle: (editor, on) => on ? editor.removeItalic() : editor.italic() },
  { label: msg('Heading'), path: inside('H\\d'), toggle: toggleHeading },
  {
    label: msg('List'),
    path: inside('UL'),
    toggle: (editor, on) => on ? editor.removeList() : editor.makeUnorderedList(),
  },
  {
    label: msg('Numbers'),
    path: inside('OL'),
    toggle: (editor, on) => on ? editor.removeList() : editor.makeOrderedList(),
  },
]
