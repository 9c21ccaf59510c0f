import { mockNuxtImport } from '@nuxt/test-utils/runtime'
import { beforeEach, expect, test } from 'vitest'
import { fakeNetwork, newPinia } from './support'

let network
beforeEach(() => void (network = fakeNetwork()))
mockNuxtImport('useRequestFetch', () => () => (path, options) => network.fetch(path, options))

function wishlistOf(...slugs) {
  const pinia = newPinia()
  const wishlist = useWishlistStore(pinia)
  wishlist.$patch({ saved: slugs, cards: slugs.map(slug => ({ slug })) })
  return { wishlist, toast: useToastStore(pinia) }
}

test('shows each change at once, and sends them in their order', async () => {
  const { wishlist } = wishlistOf('urn')
  const changes = Promise.all([wishlist.toggle('mug'), wishlist.toggle('urn')])
  expect([wishlist.slugs, wishlist.products]).toEqual([['mug'], []])

  const adding = await network.next()
  expect([adding.route, adding.body, await network.unseen()]).toEqual(['POST /api/wishlist/items', { slug: 'mug' }, []])
  adding.reply({ slugs: ['mug', 'urn'] })
  const removing = await network.next()
  expect([removing.route, wishlist.slugs]).toEqual(['DELETE /api/wishlist/items/urn', ['mug']])
  removing.reply({ slugs: ['mug'] })
  await changes
  expect(wishlist.saved).toEqual(['mug'])
})

test('undoes a change that is refused, and says why', async () => {
  const { wishlist, toast } = wishlistOf('urn')
  const adding = wishlist.toggle('mug')
  ;(await network.next()).refuse({ code: 'WISHLIST_FULL', message: 'It is full.' })
  await adding
  expect([wishlist.slugs, toast.toasts]).toEqual([
    ['urn'],
    [{ kind: 'error', message: 'We could not change your wishlist. It is full.' }],
  ])
})
