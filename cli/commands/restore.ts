import { mkdirSync, statSync } from 'node:fs'
import { defineCommand } from 'citty'
import { plural } from '#shared/text'
import type { Database } from '../../server/db/tables'
import { restore } from '../../server/domain/backup/backup'
import { readSettings } from '../../server/settings'
import { withShop } from '../shop'
import { strictArgs } from '../strict-args'

async function count(db: Database, table: 'products' | 'users' | 'orders', noun: string): Promise<string> {
  const { total } = await db.selectFrom(table).select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  return plural(total, noun)
}

export const restoreCommand = defineCommand({
  meta: {
    name: 'restore',
    description: 'Bring a backup into the SQLite or PostgreSQL database that the settings name',
  },
  plugins: [strictArgs],
  args: {
    file: { type: 'positional', required: false, description: 'A file that bodega backup wrote' },
    force: { type: 'boolean', description: 'Replace the shop that is there' },
  },
  async run({ args: { file, force = false } }) {
    if (!file) throw new Error('Name the backup, as in: bodega restore shop.sqlite')
    const stats = statSync(file, { throwIfNoEntry: false })
    if (!stats?.isFile()) throw new Error(`There is no file ${file} (looked from ${process.cwd()}).`)
    if (statSync(`${file}-wal`, { throwIfNoEntry: false })?.size) {
      throw new Error(
        `${file} is a shop's live database, and lacks its latest changes. Run bodega backup on that shop first.`,
      )
    }
    const { dataDir } = readSettings(process.env)
    mkdirSync(dataDir, { recursive: true, mode: 0o700 })

    await withShop(async (db) => {
      const layersLeftOut = await restore(db, file, { scratch: dataDir, force })
      const counts = await Promise.all([
        count(db, 'products', 'product'),
        count(db, 'users', 'account'),
        count(db, 'orders', 'order'),
      ])
      console.log(`Restored ${counts.join(', ')}.`)
      for (const layer of layersLeftOut) {
        console.warn(`The data of the ${layer} layer was left out, since this build lacks that layer. Keep the backup.`)
      }
    })
  },
})
