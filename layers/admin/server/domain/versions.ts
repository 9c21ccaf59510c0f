import { createHash } from 'node:crypto'
import { t } from '#server/language'
import { ShopError } from '#shared/errors'
import type { Versioned } from '#layers/admin/shared/versioned'

// A version is a hash of what a form can edit, rather than a counter. So no writer, not even an import, has to
// remember to raise it, and a change to something else, such as a sale, does not make a form stale.

export function versioned<Value extends object>(editable: Value): Versioned<Value> {
  const hash = createHash('sha256').update(JSON.stringify(editable)).digest('base64url')
  return { ...editable, version: hash.slice(0, 16) }
}

/** Call it under the record's lock, with the record as it is now. */
export function requireVersion(current: { version: string }, edited: { version: string }): void {
  if (current.version === edited.version) return
  throw new ShopError(
    'STALE',
    t('This was changed after you opened it, so nothing was saved. Reload to see the newer version.'),
  )
}
