import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { messageId } from '#shared/messages'
import { isForBrowser, readEntries, toCatalog, toServerCatalogs } from '../../modules/languages/catalogs'
import { faultOf } from '../../scripts/messages/check-translation'
import { messagesIn } from '../../scripts/messages/extract'
import { faultsIn, isOutOfDate, planFiles } from '../../scripts/messages/plan'
import { ALL_LANGUAGES, ENTRIES } from '../support/languages'

function projectWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'bodega-test-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}

const entry = (english, translation, before = '') => `${before}msgid "${english}"\nmsgstr "${translation}"\n\n`

it('has the shop in twelve languages, and the back office in the first four', () => {
  expect(Object.keys(ENTRIES)).toEqual(expect.arrayContaining(ALL_LANGUAGES.slice(1)))
  expect(['de', 'fr', 'es'].filter(code => !ENTRIES[code].admin?.length)).toEqual([])
})

it('finds the messages of a script and of a template', () => {
  const component = `<script setup lang="ts">
const rows = [msg('One'), t('Two ' + 'halves', { context: 'verb', n }), t(variable), other('No')]
</script>
<template><a :title="t('Three')" @click="show(t('Four’s'))">{{ t('Five {n}', { n: n! }) }}</a></template>`
  expect(messagesIn('A.vue', component).map(({ english, context }) => english + context))
    .toEqual(['One', 'Two halvesverb', 'Three', 'Four’s', 'Five {n}'])
})

describe('the check', () => {
  const PLURAL = '{count, plural, one {# day} other {# days}}'

  it.each([
    ['de', 'Order {number}', 'Bestellung {nummer}', /placeholders are \{nummer\}/],
    ['de', 'Order {number}', 'Bestellung', /placeholders are none/],
    ['de', 'Our <terms>terms</terms>', 'Unsere AGB', /English has <terms>/],
    ['de', 'Order {number}', 'Bestellung {number', /not an ICU message/],
    ['fr', 'Of {name}', 'D\'{name}\'', /apostrophe/],
    ['de', 'On {day}', 'Am {day, date}', /only \{name\}, plural and select/],
    ['pl', PLURAL, '{count, plural, one {# dzień} other {# dni}}', /lacks the forms many, few/],
  ])('refuses in %s "%s" as "%s"', (language, english, translation, cause) => {
    expect(faultOf(language, english, translation)).toMatch(cause)
  })

  it('takes one form in Japanese', () => {
    expect(faultOf('ja', PLURAL, '{count, plural, other {#日}}')).toBeUndefined()
  })

  it('names a message that is missing or fuzzy, in the file of its layer and audience', () => {
    const root = projectWith({
      'stores/a.ts': `t('Yes'); t('No'); t('Maybe')`,
      'layers/gifts/pages/gifts.vue': `<template>{{ t('Yes') }} {{ t('Gift') }}</template>`,
      'layers/gifts/pages/admin/gifts.vue': `<template>{{ t('Wrap') }}</template>`,
      'locales/sv.po': entry('Yes', 'Ja') + entry('Maybe', 'Kanske', '#, fuzzy\n') + entry('Gone', 'Borta'),
    })
    const files = planFiles(root, { admin: ['sv'] })
    expect(files.map(isOutOfDate)).toEqual([true, true, true])
    expect(Object.fromEntries(files.map(file => [relative(root, file.path), faultsIn(file)]))).toEqual({
      'locales/sv.po': ['"No": it is not translated', '"Maybe": it is not translated'],
      'layers/gifts/locales/sv.po': ['"Gift": it is not translated'],
      'layers/gifts/locales/admin/sv.po': ['"Wrap": it is not translated'],
    })
  })
})

describe('the build', () => {
  it('knows a language from one file, lets the root win, and keeps the server’s text from the browser', () => {
    const root = projectWith({
      'locales/sv.po': entry('Gift', 'Gåva', '#: server/mail.ts\n') + entry('Hello', 'Hej', '#: server/mail.ts\n'),
      'layer/locales/sv.po': entry('Gift', 'Present', '#: pages/gifts.vue\n') + entry('Blank', ''),
    })
    const entries = readEntries([root, join(root, 'layer')])
    expect(toServerCatalogs(entries))
      .toEqual({ sv: { shop: { [messageId('Gift')]: 'Gåva', [messageId('Hello')]: 'Hej' } } })
    expect(toCatalog(entries.sv.shop, isForBrowser)).toEqual({ [messageId('Gift')]: 'Gåva' })
  })

  it.each([
    ['locales/swedish.po', '', /Name .*swedish\.po after its language/],
    ['locales/sv.po', 'msgid "Open\n', /sv\.po is not a PO file/],
  ])('refuses %s, and names it', (path, text, cause) => {
    expect(() => readEntries([projectWith({ [path]: text })])).toThrow(cause)
  })
})
