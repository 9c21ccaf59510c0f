import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readStoreNotes } from '../../shared/store-notes'

it('reads each store’s id, and the first sentence of its own comment', () => {
  const source = `/** Not this. */
    const LIMIT = 5
    export const useA = defineStore("a", {})
    /**
     * Shows: \`saved.lines\`, over
     * two lines. Not this either.
     */
    export const useB = defineStore(
      'b', () => ({}))`
  expect(readStoreNotes('stores/a.ts', source)).toEqual([
    ['a', { file: 'stores/a.ts', sentence: '' }],
    ['b', { file: 'stores/a.ts', sentence: 'Shows: `saved.lines`, over two lines.' }],
  ])
})

it.each(readdirSync('stores'))('finds a sentence in stores/%s', (name) => {
  const notes = readStoreNotes(name, readFileSync(`stores/${name}`, 'utf8'))
  expect(notes).toEqual([[expect.any(String), { file: name, sentence: expect.stringMatching(/\w/) }]])
})
