import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { defineCommand } from 'citty'
import { connect, sqliteFileIn } from '../../server/db/connect'
import { cannotOpen } from '../../server/db/faults'
import { versionOf } from '../../server/db/migrate'
import { backUp } from '../../server/domain/backup/backup'
import { readSettings } from '../../server/settings'
import { strictArgs } from '../strict-args'

function fileFor(target: string): string {
  const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '')
  const isFolder = statSync(target, { throwIfNoEntry: false })?.isDirectory()
  const file = isFolder ? join(target, `bodega-${stamp}Z.sqlite`) : target
  if (target.endsWith('/') && file === target) throw new Error(`There is no folder ${target}. Make it first.`)
  if (!existsSync(dirname(file))) throw new Error(`There is no folder ${dirname(file)}. Make it first.`)
  return file
}

export const backupCommand = defineCommand({
  meta: { name: 'backup', description: 'Write the whole shop to one file, also while it runs' },
  plugins: [strictArgs],
  args: {
    file: {
      type: 'positional',
      required: false,
      default: '.',
      description: 'The file, or a folder for one with the time in its name',
    },
    force: { type: 'boolean', description: 'Replace the file if it exists' },
  },
  async run({ args }) {
    const settings = readSettings(process.env)
    const live = sqliteFileIn(settings.dataDir)
    // A nightly job with the wrong DATA_DIR must fail, and not save an empty shop.
    if (!settings.databaseUrl && !existsSync(live)) {
      throw new Error(`There is no shop in DATA_DIR (${settings.dataDir}).`)
    }
    const file = fileFor(args.file)
    if (existsSync(file)) {
      if (existsSync(live) && realpathSync(file) === realpathSync(live)) {
        throw new Error(`${file} is the shop's own database. Name another file.`)
      }
      if (!args.force) throw new Error(`${file} exists. Name another file, or add --force to replace it.`)
    }

    // Without migrating, so that the backup before an upgrade is of the shop as it was.
    const db = connect(settings)
    await versionOf(db).catch((error: unknown) => Promise.reject(cannotOpen(settings, error)))
    const layersLeftOut = await backUp(db, file).finally(() => db.destroy())
    console.log(`Wrote ${file}.`)
    for (const layer of layersLeftOut) {
      console.warn(`It lacks the data of the ${layer} layer, which this build does not have. The database keeps it.`)
    }
  },
})
