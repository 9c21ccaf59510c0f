import type { AddressKind, Database } from '../../db/tables'

interface Addressed {
  id: number
  slug: string
}

/** Leads `from`'s address, and all that it had before, to `to`: the same record with a new slug, or one it joined. */
export async function leaveRedirect(trx: Database, kind: AddressKind, from: Addressed, to: Addressed): Promise<void> {
  await trx.insertInto('former_slugs').values({ kind, slug: from.slug, record_id: to.id })
    .onConflict(conflict => conflict.columns(['kind', 'slug']).doUpdateSet({ record_id: to.id })).execute()
  await trx.updateTable('former_slugs').set({ record_id: to.id })
    .where('kind', '=', kind).where('record_id', '=', from.id).execute()
  await trx.deleteFrom('former_slugs')
    .where('kind', '=', kind).where('slug', '=', to.slug).where('record_id', '=', to.id).execute()
}

/** For a record that is deleted. Its last address must not fall back to a record that had it earlier. */
export async function forgetAddresses(trx: Database, kind: AddressKind, { id, slug }: Addressed): Promise<void> {
  await trx.deleteFrom('former_slugs').where('kind', '=', kind)
    .where(eb => eb('record_id', '=', id).or('slug', '=', slug)).execute()
}
