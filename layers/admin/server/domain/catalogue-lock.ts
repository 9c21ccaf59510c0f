import type { Database } from '#server/db/tables'
import { lockJob } from '#server/db/transactions'

/** Waits for any import and any other edit, either of which could add a product that this change would miss. */
export async function lockCatalogue(trx: Database): Promise<void> {
  await lockJob(trx, 'import')
  await lockJob(trx, 'edit catalogue')
}
