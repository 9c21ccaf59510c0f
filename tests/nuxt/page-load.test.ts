import { mountSuspended } from '@nuxt/test-utils/runtime'
import { describe, expect, test, vi } from 'vitest'
import { ShopError } from '#shared/errors'

describe('toPageError', () => {
  test('keeps the status of a ShopError, and of an error from createError', () => {
    for (const error of [new ShopError('NOT_FOUND', 'Gone.'), createError({ statusCode: 404, message: 'Gone.' })]) {
      expect(toPageError(error)).toMatchObject({ statusCode: 404, message: 'Gone.', fatal: true })
    }
  })

  test('hides the message of an unexpected error, and keeps the error as its cause', () => {
    const bug = new TypeError('secret is not a function')
    const error = toPageError(bug)
    expect(error.status).toBe(500)
    expect(error.message).not.toContain('secret')
    expect(error.cause).toBe(bug)
  })
})

test('every usePageLoad runs: two on one page, and those of the same page when it is mounted again', async () => {
  const load = vi.fn(async () => undefined)
  const Page = defineComponent(async () => {
    await Promise.all([usePageLoad(load), usePageLoad(load)])
    return () => 'Loaded'
  })
  const visit = ref(1)
  await mountSuspended(defineComponent(() => () => h(Page, { key: visit.value })))
  expect(load).toHaveBeenCalledTimes(2)

  visit.value++
  await vi.waitFor(() => expect(load).toHaveBeenCalledTimes(4))
})
