import { readFile, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { defineCommand } from 'citty'
import { parse } from 'csv-parse/sync'
import { FILE_TOO_LARGE, type ImportReport, MAX_IMPORT_BYTES, type StockComparison } from '#shared/catalog-import'
import type { Database } from '../../server/db/tables'
import { importCatalog } from '../../server/domain/import/import-catalog'
import type { DecimalMark } from '../../server/domain/import/numbers'
import type { ReadOptions } from '../../server/domain/import/open'
import { codeOf, explain } from '../../server/explain'
import { describeImport } from '../import-report'
import { withProgress } from '../progress'
import { withShop } from '../shop'
import { strictArgs } from '../strict-args'
import { describeImages, fetchWithProgress } from './images'

const DECIMAL_MARKS = new Map<string, DecimalMark>([
  ['point', '.'], ['dot', '.'], ['.', '.'], ['comma', ','], [',', ','],
])

async function readCatalog(file: string): Promise<Uint8Array> {
  const unreadable = (error: unknown): never => {
    if (codeOf(error) === 'ENOENT') throw new Error(`There is no file ${file} (looked from ${process.cwd()}).`)
    if (codeOf(error) === 'EISDIR') throw new Error(`${file} is a folder. Name the CSV file in it.`)
    throw new Error(`Cannot read ${file}: ${explain(error)}`)
  }
  if ((await stat(file).catch(unreadable)).size > MAX_IMPORT_BYTES) throw new Error(FILE_TOO_LARGE)
  return readFile(file).catch(unreadable)
}

/** Reads every `--map` flag. Citty keeps only the last of a repeated flag, and a lost mapping would go unnoticed. */
function mapsIn(rawArgs: string[]): [string, string][] {
  const texts = rawArgs.flatMap((arg, index) =>
    arg === '--map' ? [rawArgs[index + 1] ?? ''] : /^--map=(.*)/s.exec(arg)?.[1] ?? [])
  return texts.flatMap(text => parse(text, { trim: true, relax_quotes: true })[0] ?? ['']).map((pair) => {
    const [, header, meaning] = /^(.+)=(.+)$/s.exec(pair) ?? []
    if (!header || !meaning) {
      throw new Error('--map takes pairs of a column and its meaning, as in --map "Artikel=title,Preis=price".')
    }
    return [header.trim(), meaning.trim()]
  })
}

async function importWithProgress(
  db: Database,
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<{ report: ImportReport, stock: StockComparison | undefined }> {
  let stock: StockComparison | undefined
  const report = await withProgress(show => importCatalog(db, bytes, {
    ...options,
    onNews(news) {
      if (news.kind === 'progress') show(news.progress.stage, news.progress.done, news.progress.total)
      if (news.kind === 'stock') stock = news.stock
    },
  }))
  return { report, stock }
}

export const importCommand = defineCommand({
  meta: { name: 'import', description: 'Add and update products from another shop’s export, or from any sheet' },
  plugins: [strictArgs],
  args: {
    'file': { type: 'positional', required: false, description: 'The CSV or .xlsx file' },
    'dry-run': { type: 'boolean', description: 'Report what would change, and write nothing' },
    'images': { type: 'boolean', description: 'Download the images too' },
    'keep-stock': { type: 'boolean', description: 'Leave the counts of the variants that the shop already has' },
    'map': { type: 'string', valueHint: 'Preis=price,…', description: 'What the columns with other names mean' },
    'json': { type: 'boolean', description: 'Print the report as JSON' },
    'decimal': { type: 'string', valueHint: 'point|comma', description: 'The decimal mark, for numbers such as 1,800' },
    'encoding': { type: 'string', valueHint: 'name', description: 'The encoding, such as windows-1251 or shift_jis' },
    'skip-bad-rows': { type: 'boolean', description: 'Take the good rows of a file that has bad ones' },
  },
  async run({ args, rawArgs }) {
    const { file, encoding, 'dry-run': dryRun = false, 'skip-bad-rows': skipBadRows, 'keep-stock': keepStock } = args
    if (!file) throw new Error('Name the file to import, as in: bodega import products.csv')
    const decimal = DECIMAL_MARKS.get(args.decimal ?? '')
    if (args.decimal !== undefined && !decimal) throw new Error('--decimal must be point or comma.')
    const options = { decimal, encoding, skipBadRows, dryRun, keepStock, map: mapsIn(rawArgs) }
    const bytes = await readCatalog(file)

    await withShop(async (db) => {
      const { report, stock } = await importWithProgress(db, bytes, options)
      const refused = report.errors.length > 0
      if (refused) process.exitCode = 1
      if (!args.json) console[refused ? 'error' : 'log'](describeImport(report, options, stock))

      const from = { folder: dirname(file), download: Boolean(args.images) }
      const images = refused || dryRun ? undefined : await fetchWithProgress(db, from)
      const tried = images && (images.stored || images.failures.length) ? images : undefined
      if (args.json) return console.log(JSON.stringify({ ...report, images: tried }))
      if (tried) console.log(`\n${describeImages(tried)}`)
      if (images?.left) console.log('\nSome images are on other sites. To download them, run: bodega images')
    })
  },
})
