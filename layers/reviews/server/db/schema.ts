import type { Generated, Kysely } from 'kysely'
import type { LayerSchema } from '#server/db/layer-schemas'
import { runDdl } from '#server/db/migrations/ddl'
import type { Database, Tables } from '#server/db/tables'
import type { ReviewStatus } from '../../shared/types'

interface ReviewsTable {
  id: Generated<number>
  product_id: number
  /** Null for a sample. */
  order_number: number | null
  rating: number
  text: string
  status: Generated<ReviewStatus>
  reply: string | null
  written_at: number
}

/** A table of its own, so that the database deletes a name with its account, even while this layer is removed. */
interface ReviewNamesTable {
  review_id: number
  /** Null for a guest. */
  user_id: number | null
  name: string
}

// Not an interface: Kysely asks for a type that it can index by any name.
export type ReviewTables = Record<'reviews', ReviewsTable> & Record<'review_names', ReviewNamesTable>

/** The same connection or transaction, with this layer's tables in its type. */
export function withReviews(db: Database): Kysely<Tables & ReviewTables> {
  return db.withTables<ReviewTables>()
}

// Each reference cascades, so that the root can delete its own rows without knowing of these.
function createReviews(db: Database): Promise<void> {
  return runDdl(db, `
    create table reviews (
      id ID,
      product_id bigint not null references products (id) on delete cascade,
      order_number bigint references orders (number) on delete cascade,
      rating integer not null check (rating between 1 and 5),
      text text not null,
      status text not null default 'pending',
      reply text,
      written_at bigint not null,
      unique (order_number, product_id)
    );
    create index reviews_by_product on reviews (product_id, status, id);
    create table review_names (
      review_id bigint primary key references reviews (id) on delete cascade,
      user_id bigint references users (id) on delete cascade,
      name text not null
    );
    create index review_names_by_user on review_names (user_id);
  `)
}

export const reviewsSchema: LayerSchema = {
  name: 'reviews',
  migrations: [createReviews],
  tables: { reviews: ['id'], review_names: ['review_id'] },
}
