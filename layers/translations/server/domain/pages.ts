import type { Database } from '#server/db/tables'
import { requireFound } from '#layers/admin/server/domain/lists'
import { toEditable } from '#layers/admin/server/domain/products/editable-description'
import { versioned } from '#layers/admin/server/domain/versions'
import type { PageTranslationInput } from '../../shared/schemas'
import type { PageTranslation } from '../../shared/types'
import { changeOf } from './entry'
import { requireVersionIfSent, type Target } from './languages'
import { pageEntries } from './record-entries'
import { editTranslations, saveChanges } from './save'

export async function findPageTranslation(db: Database, target: Target, id: number): Promise<PageTranslation> {
  const [first, second] = await pageEntries(db, target.language, id)
  const [title, body] = [requireFound(first, 'page'), requireFound(second, 'page')]
  return {
    ...versioned({ title: title.translation, body: toEditable(body.translation) }),
    original: { title: title.original, body: body.original },
  }
}

export function savePageTranslation(
  db: Database,
  target: Target,
  id: number,
  input: PageTranslationInput,
): Promise<PageTranslation> {
  return editTranslations(db, async (trx) => {
    requireVersionIfSent(await findPageTranslation(trx, target, id), input)
    const entries = await pageEntries(trx, target.language, id)
    await saveChanges(trx, target, entries.flatMap(entry => changeOf(entry, input[entry.field])))
    return findPageTranslation(trx, target, id)
  })
}
