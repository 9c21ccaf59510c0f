import { setTimeout as pause } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { appointAdministrator } from '../../server/domain/accounts/administrators'
import { issueResetToken } from '../../server/domain/accounts/password-reset'
import { PASSWORD, visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
const NEW_PASSWORD = 'another long password'

async function newCustomer() {
  const browser = visitor(shop.url)
  const { user } = (await browser.register(`${crypto.randomUUID()}@example.com`)).body
  return { browser, user }
}

const redirectOf = ({ status, headers }) => [status, decodeURIComponent(headers.get('location'))]

const LOCK_OUTS = {
  'a change of password': ({ browser }) =>
    browser.post('/api/account/password', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }),
  'a reset': async ({ user }) =>
    visitor(shop.url).post('/api/auth/reset-password', {
      token: await issueResetToken(shop.db, user.id),
      password: NEW_PASSWORD,
    }),
  'the admin command': ({ user }) => appointAdministrator(shop.db, user.email).then(() => ({ status: 200 })),
  'deleting the account': ({ browser }) => browser.post('/api/account/delete', { password: PASSWORD }),
}

it.each(Object.keys(LOCK_OUTS))('no sign-in with the old password outlives %s', async (name) => {
  const owner = await newCustomer()
  const intruders = Array.from({ length: 5 }, () => visitor(shop.url))
  let lockedOut = false
  // Sign in repeatedly, so that the password changes between some password check and the start of its session.
  const statuses = Promise.all(intruders.map(async (intruder, index) => {
    await pause(index * 30)
    let status = 200
    while (status === 200 && !lockedOut) status = (await intruder.signIn(owner.user.email)).status
    return status
  }))
  const { status } = await LOCK_OUTS[name](owner).finally(() => lockedOut = true)
  expect(status).toBe(200)
  expect((await statuses).filter(status => status !== 200 && status !== 401)).toEqual([])
  for (const intruder of intruders) expect((await intruder.get('/api/user')).body).toEqual({ user: null })
})

it('takes one of two changes that both know only the old password', async () => {
  const { browser, user } = await newCustomer()
  const thief = visitor(shop.url)
  await thief.signIn(user.email)
  const replies = await Promise.all([browser, thief].map((who, index) =>
    who.post('/api/account/password', { currentPassword: PASSWORD, newPassword: `${NEW_PASSWORD} ${index}` })))
  expect(replies.map(reply => reply.status).sort()).toEqual([200, 401])
})

it('tells a page that still shows a customer that the session has ended, and does nothing as a guest', async () => {
  const { browser, user } = await newCustomer()
  const mug = await addProduct(shop.db)
  await browser.add(mug)
  const { number } = (await browser.checkOut()).body.order
  const asCustomer = { 'x-signed-in-as': String(user.id) }
  expect((await browser.get('/api/cart', asCustomer)).status).toBe(200)
  await appointAdministrator(shop.db, user.email)

  expect(await browser.get('/api/cart', asCustomer)).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
  expect(await browser.post('/api/cart/lines', { variantId: mug }, asCustomer))
    .toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
  expect((await browser.get('/api/products', asCustomer)).status).toBe(200)
  expect(redirectOf(await browser.get(`/orders/${number}`))).toEqual([302, `/login?next=/orders/${number}`])
  const form = await browser.post('/account/settings', new URLSearchParams({
    _route: 'PATCH /api/account', name: 'Eve',
  }))
  expect(redirectOf(form)).toEqual([302, '/login?next=/account/settings'])
  expect((await browser.post('/api/auth/logout', {}, asCustomer)).status).toBe(200)
})
