import { expect, it } from 'vitest'
import { measurePayload } from '../../shared/payload-sizes'

it('counts each byte of the payload once', () => {
  const nuxt = '[["ShallowReactive",1],{"path":2,"pinia":3},"home",["Reactive",4],{"a":5,"b":8},'
  const a = '{"name":6},["Ref",7],"é\\u002F",'
  // Its map holds the string that `a` has already, and `undefined`.
  const b = '{"byId":9,"none":-1},["Map",10,7],12]'
  expect(measurePayload(nuxt + a + b)).toEqual({
    total: Buffer.byteLength(nuxt + a + b),
    stores: [{ id: 'b', bytes: b.length }, { id: 'a', bytes: a.length + 1 }],
    other: nuxt.length,
  })
})

it('measures a page without a payload', () => {
  expect(measurePayload('[]')).toEqual({ total: 2, stores: [], other: 2 })
})
