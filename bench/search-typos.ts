import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { connect } from '../server/db/connect'
import { migrate } from '../server/db/migrate'
import { importCatalog } from '../server/domain/import/import-catalog'
import { missedTypos } from './typos'

const SEEDS = 10

const [file] = process.argv.slice(2)
if (!file) throw new Error('Name a catalogue: npx tsx bench/search-typos.ts products.csv')

const dataDir = mkdtempSync(join(tmpdir(), 'bodega-bench-'))
const db = connect({ dataDir, databaseUrl: undefined })
try {
  await migrate(db)
  const { errors: [error] } = await importCatalog(db, readFileSync(file), { skipBadRows: true })
  if (error) throw new Error(error.message)
  for (let seed = 1; seed <= SEEDS; seed++) {
    const misses = await missedTypos(db, seed)
    const missed = misses
      .map(({ word, typed, corrected }) => `${typed} for ${word}${corrected ? ` (${corrected})` : ''}`)
    process.stdout.write(`Seed ${seed}: ${100 - misses.length} of 100. Missed: ${missed.join(', ') || 'none'}\n`)
  }
}
finally {
  await db.destroy()
  rmSync(dataDir, { recursive: true })
}
