import { IntlMessageFormat } from 'intl-messageformat'
import { describe, expect, it } from 'vitest'
import { createTranslate, inEnglish, messageId } from '#shared/messages'
import { ALL_LANGUAGES, ENTRIES, translatorFor } from '../support/languages'

const withoutIsolates = text => text.replace(/[\u2068\u2069]/g, '')
const entriesOf = code => [...ENTRIES[code].shop, ...ENTRIES[code].admin ?? []]

describe('plurals', () => {
  const products = (code, count) =>
    translatorFor(code)('{count, plural, one {# product} other {# products}}', { count })

  it('has Polish’s forms for 1, 2, 5 and 22', () => {
    expect([1, 2, 5, 22].map(count => products('pl', count)))
      .toEqual(['1 produkt', '2 produkty', '5 produktów', '22 produkty'])
  })

  it('has Arabic’s forms for 0, 1, 2, 3 and 11', () => {
    expect([0, 1, 2, 3, 11].map(count => products('ar', count)))
      .toEqual(['لا منتجات', 'منتج واحد', 'منتجان', '3 منتجات', '11 منتجًا'])
  })

  it('writes a large count as the place does, and in English as before', () => {
    expect([products('de', 1200), products('en', 1200)]).toEqual(['1.200 Produkte', '1200 products'])
  })

  it('uses English’s rules for a message that has no translation', () => {
    expect(translatorFor('ja')('{count, plural, one {# kiln} other {# kilns}}', { count: 1 })).toBe('1 kiln')
  })
})

describe('values', () => {
  it('never reads a value as a message', () => {
    const message = '{count, plural, other {# of {title}}} by {name}'
    expect(inEnglish(message, { count: 2, title: '#1 {name} $&', name: '}{' })).toBe('2 of #1 {name} $& by }{')
  })

  it('leaves text without values, and a placeholder without a value, as they are', () => {
    expect(inEnglish('Bad "{" in {file}')).toBe('Bad "{" in {file}')
    expect(inEnglish('On {date} by {constructor}', {})).toBe('On {date} by {constructor}')
  })

  it('isolates a name in Arabic, but not in English that has no translation', () => {
    const t = createTranslate('ar', { [messageId('Hello, {name}')]: 'مرحبا {name}' })
    expect([t('Hello, {name}', { name: 'Ada' }), t('Bye, {name}', { name: 'Ada' })])
      .toEqual(['مرحبا \u2068Ada\u2069', 'Bye, Ada'])
  })

  it('tells two meanings apart by their context', () => {
    const t = createTranslate('de', { [messageId('Open')]: 'Offen', [messageId('Open', 'verb')]: 'Öffnen' })
    expect([t('Open'), t('Open', { context: 'verb' })]).toEqual(['Offen', 'Öffnen'])
  })
})

describe.each(ALL_LANGUAGES.slice(1))('in %s', (code) => {
  it('gives what FormatJS gives, for every message with values', () => {
    const locale = code === 'ar' ? 'ar-u-nu-latn' : code
    const messages = entriesOf(code).filter(({ translation }) => translation.includes('{'))
    expect(messages.length).toBeGreaterThan(50)
    for (const { english, translation } of messages) {
      const t = createTranslate(locale, { [messageId(english)]: translation })
      const reference = new IntlMessageFormat(translation, locale, undefined, { ignoreTag: true })
      for (const count of [0, 1, 2, 3, 5, 11, 22, 100]) {
        const values = Object.fromEntries([...english.matchAll(/\{(\w+)(, plural)?/g)].reverse()
          .map(([, name]) => [name, english.includes(`{${name}, plural`) ? count : `‹${name}›`]))
        expect(withoutIsolates(t(english, values))).toBe(reference.format(values))
      }
    }
  })
})

it('gives no two messages the same id', () => {
  const keys = new Set(entriesOf('de').map(({ english, context }) => JSON.stringify([english, context])))
  expect(new Set([...keys].map(key => messageId(...JSON.parse(key)))).size).toBe(keys.size)
})
