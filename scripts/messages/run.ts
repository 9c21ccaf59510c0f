// `npm run messages`: brings every PO file up to date with the source, and says what is left to translate.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { isLanguageCode } from '../po-files.mjs'
import { ROOT } from '../steps.mjs'
import { faultsIn, isOutOfDate, planFiles } from './plan'
import { compilePo } from './po'

const SHOWN_FAULTS = 10

const { values: { check, admin }, positionals: added } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' }, admin: { type: 'boolean' } },
})
const notACode = added.find(code => !isLanguageCode(code))
if (notACode) {
  console.error(`"${notACode}" is not a language code such as sv or pt-BR.`)
  process.exit(1)
}

let faultCount = 0
for (const file of planFiles(ROOT, { shop: added, admin: admin ? added : [] })) {
  const faults = faultsIn(file)
  if (isOutOfDate(file) && check) faults.unshift('It is out of date. Run `npm run messages`.')
  else if (isOutOfDate(file)) {
    mkdirSync(dirname(file.path), { recursive: true })
    writeFileSync(file.path, compilePo(file.language, file.entries))
  }
  faultCount += faults.length
  const more = faults.length > SHOWN_FAULTS ? [`and ${faults.length - SHOWN_FAULTS} more`] : []
  if (faults.length) console.log([relative(ROOT, file.path), ...faults.slice(0, SHOWN_FAULTS), ...more].join('\n  '))
}
console.log(faultCount ? `${faultCount} to translate or mend.` : 'Every message is translated.')
if (check && faultCount) process.exitCode = 1
