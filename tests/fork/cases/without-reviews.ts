import { expect, it, onTestFinished } from 'vitest'
import { newProduct, publishReview } from '../../../layers/reviews/tests/buying'
import { administrator, signedIn } from '../../support/admin'
import { PASSWORD, visitor } from '../../support/client'
import { startServer } from '../../support/server'

/** `start` runs a build that has no layers/reviews. */
export function withoutReviewsCase(start) {
  it('opens the database of a shop with reviews, which still has them afterwards', async () => {
    const withReviews = await startServer()
    onTestFinished(withReviews.stop)
    const jug = await newProduct(withReviews)
    const buyer = await signedIn(withReviews, { email: 'grace@example.com', name: 'Grace Hopper' })
    await publishReview(withReviews, await administrator(withReviews), jug, 5, 'Pours well.', { buyer })
    await withReviews.halt('SIGTERM')

    const without = await start({ DEMO: 'false' }, withReviews.storage)
    onTestFinished(without.stop)
    const { status, body } = await visitor(without.url).get(`/products/${jug.slug}`)
    expect([status, body.includes('Pours well.')]).toEqual([200, false])
    const leaving = visitor(without.url)
    await leaving.signIn('grace@example.com')
    expect((await leaving.post('/api/account/delete', { password: PASSWORD })).status).toBe(200)

    await withReviews.restart()
    expect((await visitor(withReviews.url).get(`/api/products/${jug.slug}/reviews`)).body.items)
      .toMatchObject([{ text: 'Pours well.', name: 'A customer' }])
  })
}
