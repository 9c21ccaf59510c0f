import type { StoreNote } from './types'

/** A doc comment, if there is one, and then `const useX = defineStore('id'`, or a helper such as `defineListStore`. */
const STORE = /(?:\/\*\*((?:(?!\*\/)[^])*)\*\/\s*)?(?:export )?const \w+ = define\w*Store\(\s*['"`]([^'"`]+)/g

/** The stores that a file defines, by id. */
export function readStoreNotes(file: string, source: string): [string, StoreNote][] {
  return [...source.matchAll(STORE)].map(([, comment = '', id = '']) => {
    const text = comment.replace(/^\s*\*/gm, '').replace(/\s+/g, ' ').trim()
    return [id, { file, sentence: /^.*?[.!?](?= |$)/.exec(text)?.[0] ?? text }]
  })
}
