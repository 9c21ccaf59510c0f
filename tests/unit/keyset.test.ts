import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { readInBatches } from '#server/db/keyset'

/** The order in which three batches and a request of eight turns end. Each turn takes `turnMs` on a mocked clock. */
async function race(turnMs) {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const ended = []
  async function request() {
    for (let turn = 0; turn < 8; turn++) await nextTurn().then(() => now += turnMs)
    ended.push('request')
  }
  const served = request()
  for await (const [key] of readInBatches(async after => after < 3 ? [after + 1] : [], key => key)) ended.push(key)
  await served
  return ended
}

it('lets a whole request be served between two batches', async () => {
  expect(await race(1)).toEqual([1, 'request', 2, 3])
})

it('goes on reading while the shop is busy', async () => {
  expect(await race(30)).toEqual([1, 2, 3, 'request'])
})
