import fc from 'fast-check'
import { expect, it } from 'vitest'
import { descriptionText, sanitizeDescription } from '#server/domain/catalog/description'
import { findAdminProduct } from '#layers/admin/server/domain/products/find'
import { edit, shopWithShirt } from '../admin/editing'
import { columnOf, importText, shopWith } from './files'

it.each([
  [
    'keeps safe formatting',
    '<p>A <b>big</b> mug</p><ul><li>Tall</li></ul>',
    '<p>A <b>big</b> mug</p><ul><li>Tall</li></ul>',
  ],
  ['drops scripts and styles with their text', '<p>Hi</p><script>go()</script><style>p{}</style>', '<p>Hi</p>'],
  ['drops handlers, classes and inline styles', '<p onclick="go()" class="a" style="color:red">Hi</p>', '<p>Hi</p>'],
  ['drops whatever would load', '<p>Hi</p><p><img src="a.jpg"><iframe src="/b">No</iframe></p>', '<p>Hi</p>'],
  [
    'keeps a web link',
    '<p><a href="https://a.example" target="_top">A</a></p>',
    '<p><a href="https://a.example">A</a></p>',
  ],
  ['disarms a script link', '<p><a href="javascript:go()">A</a></p>', '<p><a>A</a></p>'],
  ['leaves no empty link where a picture was', '<p>Hi<a href="/big"><img src="a.jpg"></a></p>', '<p>Hi</p>'],
  ['keeps words apart around a blank link', '<p>One<a href="/a"> </a>two</p>', '<p>One two</p>'],
  ['leaves the h1 to the page', '<h1>Care</h1>', '<h2>Care</h2>'],
  ['makes paragraphs of plain text', 'One\r\ntwo\r\n\r\n3 < 4 & 5', '<p>One<br />two</p><p>3 &lt; 4 &amp; 5</p>'],
  ['gives nothing for markup without words', '<p>&nbsp;</p><br>', ''],
  ['keeps the paragraphs around a heading', 'One\n\nTwo\n<h2>Care</h2>\nWash\ncold\n\n<b>Dry</b> flat',
    '<p>One</p><p>Two</p><h2>Care</h2><p>Wash<br />cold</p><p><b>Dry</b> flat</p>'],
  ['keeps the paragraphs around a rule and a list', 'One\n<hr>\nTwo\n<ul>\n<li>A\n<li>B</ul>Three',
    '<p>One</p><hr /><p>Two</p><ul>\n<li>A\n</li><li>B</li></ul><p>Three</p>'],
  [
    'adds no break to HTML',
    '<p>One\n\ntwo</p>\n\n<div>Three\nfour</div>',
    '<p>One\n\ntwo</p>\n\n<div>Three\nfour</div>',
  ],
  ['leaves blocks inside a mark', '<b><p>One</p>\n<p>Two</p></b>', '<b><p>One</p>\n<p>Two</p></b>'],
  [
    'drops the markup of other programs',
    '<?xml version="1.0"?><!-- a <b> --><meta charset="utf-8"><p data-x>A<o:p></o:p><x-y z=1>B</p>',
    '<p>AB</p>',
  ],
  ['reads a tag with a bracket in a value', '<p title="a > b <c">Hi<img alt="<3" src=a></p>', '<p>Hi</p>'],
  [
    'reads tags in capitals, and those never closed',
    '<P>One<BR><FONT>two<TABLE><TR><TD NOWRAP>3',
    '<p>One<br />two</p><table><tr><td>3</td></tr></table>',
  ],
  ['drops a script that is never closed', 'Hi<script>go()', '<p>Hi</p>'],
  ['reads entities', '&copy; A&nbsp;B &amp C &#8364;', '<p>© A\xa0B &amp; C €</p>'],
])('%s', (_promise, html, safe) => {
  expect(sanitizeDescription(html)).toBe(safe)
  expect(sanitizeDescription(safe)).toBe(safe)
})

it.each([
  'Write to Anna <anna@example.com> today',
  'Write to <a@example.com> or <b.smith@example.com>',
  'See <https://example.com/a?b=1&copy=2&region=eu> or <www.example.com>',
  'We <3 it </3 and 1 < 2 > 0',
  'Dear <your name>, enter <code> and <title of the book> by <date>',
  'Sizes <S> <M> <L>, <a few left>',
  'Fits if a<b and c>d, or x<y',
  'R&D, pens&notes <-- new <!> <?>',
])('keeps every word of %s', (text) => {
  for (const typed of [text, `<h2>Hi</h2> <b>Hi</b> <a href="/">Hi</a> ${text}`, `<p>${text}</p>`]) {
    expect(descriptionText(sanitizeDescription(typed))).toContain(text)
  }
})

it('gives safe HTML that stays the same when it is saved again, whatever is typed', () => {
  const pieces = fc.constantFrom(
    'word', ' ', '\n', '\n\n', '<', '>', '&', '&amp;', '"', '<a@b.c>', '<b>', '</b>', '<br>', '<hr>', '<h2>', '</h2>',
    '<p>', '</p>', '<ul><li>', '</ul>', '<a href="/\n">', '</a>', '<img src=a onerror=go()>', '<span>', '<script>',
    '<!--',
  )
  fc.assert(fc.property(fc.array(pieces, { maxLength: 14, size: 'max' }), (typed) => {
    const safe = sanitizeDescription(typed.join(''))
    expect(safe).not.toMatch(/<(?!\/?(?:b|br|hr|h2|p|ul|li|a)[ >])/)
    expect(sanitizeDescription(safe)).toBe(safe)
  }), { seed: 3, numRuns: 1000 })
})

it('opens a description as it was typed', async () => {
  const description = 'Ask <anna@example.com> & co.\n\n<h2>Care</h2>\n\nWash\ncold'
  expect((await shopWithShirt({ description })).shirt.description).toBe(description)
})

it.each([
  ['a sheet', 'Title,Price,Description\nMug,5,'],
  ['a sheet with handles', 'Handle,Title,Price,Description\nmug,Mug,5,'],
  ['WooCommerce', 'Type,Name,Regular price,Description\nsimple,Mug,5,'],
])('reads typed text from %s', async (_format, start) => {
  const file = `${start}"Ask <anna@example.com>\n\nToday<h2>Care</h2>Wash"\n`
  const { db } = await shopWith(file)
  expect(await columnOf(db, 'products', 'description_html'))
    .toEqual(['<p>Ask &lt;anna@example.com&gt;</p><p>Today</p><h2>Care</h2><p>Wash</p>'])
  expect(await importText(db, file)).toMatchObject({ products: 1, updated: 0 })
})

it('adds no break to Shopify\'s HTML, in the import or in a later edit', async () => {
  const html = 'Made of\n<b>oak</b>\n\nand ash\n<ul>\n<li>Oiled</li>\n</ul>'
  const { db } = await shopWith(`Handle,Title,Variant Price,Body (HTML)\ntray,Tray,5,"${html}"\n`)
  const [id] = await columnOf(db, 'products', 'id')
  expect(await columnOf(db, 'products', 'description_html')).toEqual([html])

  await edit(db, id, ({ description }) => ({ description: description.replace('Oiled', 'Waxed') }))
  expect((await findAdminProduct(db, id)).description).toBe('Made of <b>oak</b> and ash\n\n<ul>\n<li>Waxed</li>\n</ul>')
})

it('keeps a heading’s id for links to end in, unless the page or a script could take it for its own', () => {
  expect(sanitizeDescription('<h1 id="zurück" class="big">A</h1><p id="text">B</p>'))
    .toBe('<h2 id="zurück">A</h2><p>B</p>')
  for (const id of ['main', '__NUXT_DATA__', 'process', 'v-0', 'a b', '']) {
    expect(sanitizeDescription(`<h3 id="${id}">A</h3>`), id).toBe('<h3>A</h3>')
  }
  expect(sanitizeDescription('<h2 id="empty"> </h2>Words')).toBe('<p>Words</p>')
})
