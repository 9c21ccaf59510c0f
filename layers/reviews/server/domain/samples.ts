import type { Database } from '#server/db/tables'
import { DAY_MS } from '#shared/days'
import { msg } from '#shared/messages'
import type { ReviewStatus } from '../../shared/types'
import { withReviews } from '../db/schema'

interface Sample {
  slug: string
  rating: number
  text: string
  reply?: string
  status?: ReviewStatus
}

/** Oldest first. Nobody bought these products, so none has a person's name. */
const SAMPLES: Sample[] = [
  { slug: 'morning-mug', rating: 5, text: 'Heavy enough to keep tea warm, and the handle takes three fingers.' },
  { slug: 'pleated-table-lamp', rating: 5, text: 'The shade turns a plain bulb into evening light.' },
  {
    slug: 'morning-mug',
    rating: 3,
    text: 'Well made, but the glaze is a shade darker than in the picture.',
    reply: 'Each one is dipped by hand, so the colour varies a little. We will gladly swap it.',
  },
  { slug: 'window-check-wool-throw', rating: 4, text: 'Warm and soft. It shed a little in the first week.' },
  { slug: 'morning-mug', rating: 5, text: 'Bought one, and came back for three more.' },
  { slug: 'long-sunday-teapot', rating: 5, text: 'Pours without a drip.' },
  { slug: 'morning-mug', rating: 4, text: 'The large size is really large.\nIt fits the dishwasher all the same.' },
  { slug: 'reading-chair', rating: 4, text: 'Firm at first, and just right after a month.', status: 'pending' },
]

export async function addSampleReviews(trx: Database): Promise<void> {
  const db = withReviews(trx)
  for (const [index, { slug, status = 'approved', ...review }] of SAMPLES.entries()) {
    // A fork may have its own sample catalogue.
    const product = await db.selectFrom('products').select('id').where('slug', '=', slug).executeTakeFirst()
    if (!product) continue
    const written_at = Date.now() - (SAMPLES.length - index) * 3 * DAY_MS
    const { id } = await db.insertInto('reviews').values({ ...review, status, product_id: product.id, written_at })
      .returning('id').executeTakeFirstOrThrow()
    await db.insertInto('review_names').values({ review_id: id, name: msg('Sample review') }).execute()
  }
}
