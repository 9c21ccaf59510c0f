import { existsSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { type Audience, findPoFiles, poFolder } from '../po-files.mjs'
import { faultOf } from './check-translation'
import { extractMessages } from './extract'
import { type Entry, keyOf, readPo } from './po'

/** A PO file as it should be for today's source. */
export interface PlannedFile {
  path: string
  language: string
  entries: Entry[]
}

function layersOf(root: string): string[] {
  const folder = join(root, 'layers')
  const names = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
  return [root, ...names.filter(entry => entry.isDirectory()).map(({ name }) => join(folder, name))]
}

/**
 * One file for each layer, audience and language. A message keeps its translation, or takes the one that another file
 * has for the same English. `added` names languages that have no file yet.
 */
export function planFiles(root: string, added: Partial<Record<Audience, string[]>> = {}): PlannedFile[] {
  const layers = layersOf(root)
  const files = findPoFiles(layers).map(file => ({ ...file, entries: readPo(file.path) }))
  const translationsIn = (chosen: typeof files): Map<string, Entry> => new Map(chosen.flatMap(file => file.entries)
    .filter(entry => entry.translation).reverse().map(entry => [keyOf(entry), entry]))

  return layers.flatMap((layer) => {
    const messages = extractMessages(layer, relative(root, layer))
    return (['shop', 'admin'] as const).filter(audience => messages[audience].length).flatMap((audience) => {
      const present = files.filter(file => file.audience === audience).map(file => file.language)
      return [...new Set([...present, ...added[audience] ?? []])].map((language) => {
        const path = join(poFolder(layer, audience), `${language}.po`)
        const own = translationsIn(files.filter(file => file.path === path))
        const anywhere = translationsIn(files.filter(file => file.language === language))
        const entries = messages[audience].map(message =>
          ({ translation: '', ...own.get(keyOf(message)) ?? anywhere.get(keyOf(message)), ...message }))
        return { path, language, entries }
      })
    })
  })
}

/** The messages of a file that have no translation, or a wrong one. */
export function faultsIn({ language, entries }: PlannedFile): string[] {
  return entries.flatMap(({ english, translation, isFuzzy }) => {
    const fault = translation && !isFuzzy ? faultOf(language, english, translation) : 'it is not translated'
    return fault ? `"${english}": ${fault}` : []
  })
}

/** Whether the file lists other messages or source files than the plan. Its layout is the translator's own affair. */
export function isOutOfDate({ path, entries }: PlannedFile): boolean {
  const listOf = (list: Entry[]): string =>
    JSON.stringify(list.map(entry => [keyOf(entry), entry.files, entry.translation]).sort())
  return !existsSync(path) || listOf(readPo(path)) !== listOf(entries)
}
