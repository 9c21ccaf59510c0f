import { ShopError } from '#shared/errors'
import { sanitizeDescription } from '../../domain/catalog/description'
import { moveRevision } from '../../domain/catalog/revision'
import type { Database } from '../tables'

function redrawn({ body, html }: { body: string, html: string }): string {
  try {
    return sanitizeDescription(body)
  }
  catch (error) {
    // A page that is past a limit stays as it was, and must not keep the shop from starting.
    if (error instanceof ShopError) return html
    throw error
  }
}

/** Renders each page again from its text as typed, so that it follows the present rules. */
export async function redrawPages(db: Database): Promise<void> {
  for (const page of await db.selectFrom('pages').select(['id', 'body', 'html']).execute()) {
    const html = redrawn(page)
    if (html === page.html) continue
    await db.updateTable('pages').set({ html }).where('id', '=', page.id).execute()
    await moveRevision(db)
  }
}
