import type { Selectable } from 'kysely'
import type { User } from '#shared/types/account'
import type { Order, OrderDocument } from '#shared/types/order'
import { addLayerSchema, type LayerSchema } from './db/layer-schemas'
import type { Database, OrderMailKind, Tables } from './db/tables'
import type { Block } from './domain/mail/layout'

type Row<Table extends keyof Tables> = Selectable<Tables[Table]>

export interface OrderMail {
  kind: OrderMailKind
  order: Order
  /** In a mail about a refund, its id. */
  refundId?: number
  /** The order's address plus `#reviews` or `/documents/1`, say, through the sign-in page if need be. */
  linkTo: (anchor: string) => string
}

/** What a layer adds to the server and to the `bodega` command. See docs/architecture.md. */
export interface ShopExtension {
  schema?: LayerSchema
  /** Runs in the transaction that fills the sample shop. */
  addSamples?: (trx: Database) => Promise<void>
  /** Runs in the transaction that makes an order paid, after every lock on its products. */
  orderPaid?: (trx: Database, order: Row<'orders'>) => Promise<void>
  /** The same for each refund, once its money is back. */
  orderRefunded?: (trx: Database, order: Row<'orders'>, refund: Row<'refunds'>) => Promise<void>
  /** The order's `documents`. `orderPath` is its page, for whoever gets its mail. */
  orderDocuments?: (db: Database, orderNumber: number, orderPath: string) => Promise<OrderDocument[]>
  /** More blocks for an order's mail. They come last. */
  orderMail?: (db: Database, mail: OrderMail) => Promise<Block[]>
  /** More fields for the customer's data download. */
  personalData?: (db: Database, user: User) => Promise<object>
  /** Runs in the transaction that deletes an account, after its row is gone. */
  accountDeleted?: (trx: Database) => Promise<void>
}

// One list for the process. It holds code, and no visitor's data.
const extensions = new Set<ShopExtension>()

/**
 * The default export of a layer's `server/extension.ts`. Nitro's hooks cannot do this job: the `bodega` command also
 * migrates and backs up, and it runs without Nitro. Both call the returned function before they open the database.
 */
export function defineShopExtension(extension: ShopExtension): () => void {
  return () => {
    extensions.add(extension)
    if (extension.schema) addLayerSchema(extension.schema)
  }
}

/** Calls each extension in turn, and returns the results of those that have one. */
export async function callExtensions<Result>(
  call: (extension: ShopExtension) => Promise<Result> | undefined,
): Promise<Result[]> {
  const results: Result[] = []
  for (const extension of extensions) {
    const result = await call(extension)
    if (result !== undefined) results.push(result)
  }
  return results
}
