import { expect, it } from 'vitest'
import { sharedInTurn } from '../../server/utils/share-call'

it('gives callers of one turn one answer, from after the last of them', async () => {
  let [calls, revision] = [0, 1]
  const read = sharedInTurn(async () => (calls++, revision))
  const first = read()
  revision = 2
  expect([await Promise.all([first, read()]), calls]).toEqual([[2, 2], 1])
})

it('never lets a caller join a call that has begun', async () => {
  const answers = []
  const read = sharedInTurn(() => new Promise(resolve => answers.push(resolve)))
  const first = read()
  await expect.poll(() => answers.length).toBe(1)
  const second = read()
  await expect.poll(() => answers.length).toBe(2)
  answers.forEach((answer, index) => answer(index))
  expect(await Promise.all([first, second])).toEqual([0, 1])
})

it('calls again after a failure', async () => {
  let calls = 0
  const read = sharedInTurn(async () => calls++ ? 'up' : Promise.reject(new Error('down')))
  await expect(read()).rejects.toThrow('down')
  expect(await read()).toBe('up')
})
