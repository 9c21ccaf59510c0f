import { fileURLToPath } from 'node:url'
import { parse, TYPE } from '@formatjs/icu-messageformat-parser'
import { expect, test } from 'vitest'
import { toPseudo } from '../../modules/languages/pseudo'
import { faultOf } from '../../scripts/messages/check-translation'
import { planFiles } from '../../scripts/messages/plan'

const files = planFiles(fileURLToPath(new URL('../..', import.meta.url)), { shop: ['de'], admin: ['de'] })
const messages = [...new Set(files.flatMap(file => file.entries).map(entry => entry.english))]

/** What a reader may see of a message, in any of its branches. */
function wordsOf(elements) {
  return elements.flatMap(({ type, value, children = [], options = {} }) => type === TYPE.literal
    ? value
    : wordsOf([...children, ...Object.values(options).flatMap(option => option.value)]))
}

test('accents the words, and keeps placeholders, tags and the names of branches', () => {
  expect(toPseudo('Hi, see <link>order {number}</link>')).toBe('ĥí, šéé <link>óŕðéŕ {number}</link>')
  expect(toPseudo('{count, plural, =0 {None} one {# mug, for {name}} other {# mugs}}'))
    .toBe('{count, plural, =0 {ñóñé} one {# ɱúĝ, ƒóŕ {name}} other {# ɱúĝš}}')
})

test('makes a valid translation of every message', () => {
  expect(messages.length).toBeGreaterThan(500)
  expect(messages.filter(english => faultOf('en', english, toPseudo(english)))).toEqual([])
})

test('leaves no plain letter in any message', () => {
  expect(messages.map(toPseudo).filter(pseudo => /[a-z]/i.test(wordsOf(parse(pseudo)).join('')))).toEqual([])
})
