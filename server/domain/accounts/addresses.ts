import { ShopError } from '#shared/errors'
import { MAX_ADDRESSES } from '#shared/limits'
import type { Address, AddressEntry } from '#shared/schemas/address'
import type { SavedAddress } from '#shared/types/account'
import type { Database } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { t } from '../../language'

/** Oldest first, so that choosing another default does not reorder the page. */
export async function listAddresses(db: Database, shopperId: number): Promise<SavedAddress[]> {
  const rows = await db.selectFrom('addresses').selectAll().where('shopper_id', '=', shopperId).orderBy('id').execute()
  return rows.map(row => ({
    id: row.id,
    address: JSON.parse(row.address) as Address,
    isDefault: Boolean(row.is_default),
  }))
}

async function markDefault(trx: Database, shopperId: number, id: number): Promise<void> {
  const own = trx.updateTable('addresses').where('shopper_id', '=', shopperId)
  await own.set({ is_default: 0 }).execute()
  await own.set({ is_default: 1 }).where('id', '=', id).execute()
}

/** Runs a change under the shopper's lock. Afterwards, an address book that is not empty has exactly one default. */
function changeBook(
  db: Database,
  shopperId: number,
  change: (trx: Database, book: SavedAddress[]) => Promise<void>,
): Promise<SavedAddress[]> {
  return transact(db, async (trx) => {
    await lockRows(trx, 'shoppers', [shopperId])
    await change(trx, await listAddresses(trx, shopperId))
    const book = await listAddresses(trx, shopperId)
    if (!book[0] || book.some(saved => saved.isDefault)) return book
    await markDefault(trx, shopperId, book[0].id)
    return listAddresses(trx, shopperId)
  })
}

/** Someone else's address gives NOT_FOUND and not FORBIDDEN, so that nobody can find out which ids exist. */
function requireIn(book: SavedAddress[], id: number): void {
  if (!book.some(saved => saved.id === id)) {
    throw new ShopError('NOT_FOUND', t('That address is not in your address book.'))
  }
}

/** An address that the book has already is not added twice, so the call is safe to repeat. */
export function addAddress(db: Database, shopperId: number, entry: AddressEntry): Promise<SavedAddress[]> {
  return changeBook(db, shopperId, async (trx, book) => {
    const address = JSON.stringify(entry.address)
    const known = book.find(saved => JSON.stringify(saved.address) === address)
    if (!known && book.length >= MAX_ADDRESSES) {
      const message = t('{count, plural, other {You can keep # addresses. Remove one to add another.}}',
        { count: MAX_ADDRESSES })
      throw new ShopError('ADDRESS_BOOK_FULL', message)
    }
    const { id } = known ?? await trx.insertInto('addresses').values({ shopper_id: shopperId, address })
      .returning('id').executeTakeFirstOrThrow()
    if (entry.makeDefault) await markDefault(trx, shopperId, id)
  })
}

export function editAddress(db: Database, shopperId: number, id: number, entry: AddressEntry): Promise<SavedAddress[]> {
  return changeBook(db, shopperId, async (trx, book) => {
    requireIn(book, id)
    await trx.updateTable('addresses').set({ address: JSON.stringify(entry.address) }).where('id', '=', id).execute()
    if (entry.makeDefault) await markDefault(trx, shopperId, id)
  })
}

export function makeDefaultAddress(db: Database, shopperId: number, id: number): Promise<SavedAddress[]> {
  return changeBook(db, shopperId, async (trx, book) => {
    requireIn(book, id)
    await markDefault(trx, shopperId, id)
  })
}

export function removeAddress(db: Database, shopperId: number, id: number): Promise<SavedAddress[]> {
  return changeBook(db, shopperId, async (trx, book) => {
    requireIn(book, id)
    await trx.deleteFrom('addresses').where('id', '=', id).execute()
  })
}

/** For checkout, where a full book is no reason to refuse the order. */
export async function addAddressIfRoom(trx: Database, shopperId: number, address: Address): Promise<void> {
  const book = await listAddresses(trx, shopperId)
  if (book.length < MAX_ADDRESSES) await addAddress(trx, shopperId, { address, makeDefault: false })
}
