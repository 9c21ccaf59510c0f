import { setImmediate } from 'node:timers/promises'
import { batches } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import { BadRow, Findings, quoted, UnreadableFile } from '#server/domain/import/report'
import { t } from '#server/language'
import type { ImportError } from '#shared/catalog-import'
import { ShopError } from '#shared/errors'
import { MAX_LISTED_ERRORS } from '../../../shared/limits'
import type { SheetReport } from '../../../shared/types'
import { changeOf, type Entry, isMultiline } from '../entry'
import type { Target } from '../languages'
import { editTranslations, saveChanges } from '../save'
import { damageOf } from './damage'
import { asInSheet, loadMatcher } from './match'
import { isForLanguage, readSheet, type Sheet, type SheetRow } from './read'

interface Plan {
  changes: Entry[]
  unchanged: number
  blank: number
  skipped: number
}

function checkRow(row: SheetRow, expected: string): void {
  const { fault, number, language } = row
  if (fault) throw new BadRow(fault, number)
  if (isForLanguage(row, expected)) return
  const values = { found: quoted(language), expected: quoted(expected) }
  throw new BadRow(t('This row is for the language {found}, and not for {expected}.', values), number, 'Language')
}

function changeOfRow(entry: Entry, row: SheetRow, sheet: Sheet): Entry | undefined {
  if (row.translation === asInSheet(entry.translation)) return undefined
  const damage = damageOf(row.translation, entry, sheet.mayLackLetters)
  if (damage) throw new BadRow(damage, row.number, 'Translation')
  try {
    return changeOf(entry, isMultiline(entry) ? row.translation : row.translation.replace(/[\t\n]+/g, ' '))[0]
  }
  catch (error) {
    throw error instanceof ShopError ? new BadRow(error.message, row.number, 'Translation') : error
  }
}

async function planSheet(db: Database, language: string, sheet: Sheet, findings: Findings): Promise<Plan> {
  const entryOf = await loadMatcher(db, language, sheet.rows.filter(row => row.translation))
  const plan: Plan = { changes: [], unchanged: 0, blank: 0, skipped: 0 }
  const firstRows = new Map<Entry, SheetRow>()

  function planRow(row: SheetRow): keyof Omit<Plan, 'changes'> | Entry {
    if (!row.translation && !row.fault) return 'blank'
    checkRow(row, language)
    const entry = entryOf(row)
    if (!entry) {
      findings.warn(t('The shop no longer has this original, so the row was skipped.'), row.number)
      return 'skipped'
    }
    const first = firstRows.get(entry)
    if (first?.translation === row.translation) return 'unchanged'
    if (first) {
      const message = t('Row {row} has another translation of the same text.', { row: first.number })
      throw new BadRow(message, row.number, 'Translation')
    }
    firstRows.set(entry, row)
    const change = changeOfRow(entry, row, sheet)
    // Only a form removes a translation, and not a cell that holds nothing but markup.
    if (!change?.translation) return change ? 'blank' : 'unchanged'
    if (entry.kind !== 'option' && row.original && row.original !== asInSheet(entry.original)) {
      findings.warn(t('The original has changed since the sheet was made. Check its translation.'), row.number)
    }
    return change
  }

  for (const rows of batches(sheet.rows)) {
    for (const row of rows) {
      const outcome = findings.attempt(() => planRow(row))
      if (typeof outcome === 'string') plan[outcome]++
      else if (outcome) plan.changes.push(outcome)
    }
    // Sanitising many descriptions takes seconds, and shoppers are served in between.
    await setImmediate()
  }
  return plan
}

function refusal(errors: ImportError[]): SheetReport {
  const badRows = errors.filter(error => error.row).length
  const counts = { saved: 0, unchanged: 0, blank: 0, skipped: 0, badRows }
  return { ...counts, warnings: [], errors: errors.slice(0, MAX_LISTED_ERRORS) }
}

/** Saves all of the sheet's translations, or none. The rows are checked before any lock is taken. */
export async function importSheet(db: Database, target: Target, bytes: Uint8Array): Promise<SheetReport> {
  const findings = new Findings()
  try {
    const sheet = readSheet(bytes, target.language, findings)
    const { changes, ...counts } = await planSheet(db, target.language, sheet, findings)
    if (findings.errors.length) return refusal(findings.errors)
    if (changes.length) await editTranslations(db, trx => saveChanges(trx, target, changes))
    return { saved: changes.length, ...counts, badRows: 0, warnings: findings.warnings, errors: [] }
  }
  catch (error) {
    if (error instanceof UnreadableFile) return refusal([{ message: error.message }])
    throw error
  }
}
