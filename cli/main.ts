import { stripVTControlCharacters } from 'node:util'
import { type ArgsDef, type CommandDef, defineCommand, renderUsage, runCommand } from 'citty'
import { version } from '../package.json'
import { adminCommand } from './commands/admin'
import { backupCommand } from './commands/backup'
import { demoCommand } from './commands/demo'
import { exportCommand } from './commands/export'
import { imagesCommand } from './commands/images'
import { importCommand } from './commands/import'
import { restoreCommand } from './commands/restore'
import { startCommand } from './commands/start'
import { addCatalogs } from '../server/catalogs'
import { explain } from '../server/explain'

const commands = {
  demo: demoCommand,
  start: startCommand,
  import: importCommand,
  export: exportCommand,
  images: imagesCommand,
  admin: adminCommand,
  backup: backupCommand,
  restore: restoreCommand,
}
const bodega = defineCommand({
  meta: { name: 'bodega', version, description: 'Run a shop and look after its catalogue and its data' },
  subCommands: commands,
})

async function printUsage(command: CommandDef<ArgsDef> | undefined): Promise<void> {
  const usage = await (command ? renderUsage(command, bodega) : renderUsage(bodega))
  console.log(process.stdout.isTTY ? usage : stripVTControlCharacters(usage))
}

// Not citty's `runMain`, which prints a stack trace for every error and the whole usage for every typo.
async function main([name = '--help', ...rawArgs]: string[]): Promise<void> {
  const command = new Map(Object.entries(commands)).get(name) as CommandDef<ArgsDef> | undefined
  if (name === '--version' || name === '-v') return console.log(version)
  if (name === 'help' || [name, ...rawArgs].some(arg => arg === '--help' || arg === '-h')) return printUsage(command)
  if (!command) throw new Error(`There is no command "${name}". The commands are ${Object.keys(commands).join(', ')}.`)
  await runCommand(command, { rawArgs })
}

/**
 * scripts/bundle-cli.mjs writes the file that calls this, with the `server/extension.ts` of each layer, and the
 * languages that have a PO file. The command speaks English, and needs those only to check LANGUAGES.
 */
export function run(extensions: (() => void)[], languages: string[]): void {
  addCatalogs(Object.fromEntries(languages.map(code => [code, { shop: {} }])))
  for (const extend of extensions) extend()
  main(process.argv.slice(2)).catch((error: unknown) => {
    console.error(explain(error))
    process.exit(1)
  })
}
