import type { Database } from '#server/db/tables'
import { requireFound } from '#layers/admin/server/domain/lists'
import { versioned } from '#layers/admin/server/domain/versions'
import type { CategoryTranslationInput } from '../../shared/schemas'
import type { CategoryTranslation } from '../../shared/types'
import { changeOf } from './entry'
import { requireVersionIfSent, type Target } from './languages'
import { categoryEntries } from './record-entries'
import { editTranslations, saveChanges } from './save'

export async function findCategoryTranslation(db: Database, target: Target, id: number): Promise<CategoryTranslation> {
  const [entry] = await categoryEntries(db, target.language, id)
  const { original, translation } = requireFound(entry, 'category')
  return { ...versioned({ name: translation }), original: { name: original } }
}

export function saveCategoryTranslation(
  db: Database,
  target: Target,
  id: number,
  input: CategoryTranslationInput,
): Promise<CategoryTranslation> {
  return editTranslations(db, async (trx) => {
    requireVersionIfSent(await findCategoryTranslation(trx, target, id), input)
    const entries = await categoryEntries(trx, target.language, id)
    await saveChanges(trx, target, entries.flatMap(entry => changeOf(entry, input.name)))
    return findCategoryTranslation(trx, target, id)
  })
}
