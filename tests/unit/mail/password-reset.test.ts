import { expect, it } from 'vitest'
import { requestReset, resetPassword } from '../../../server/domain/accounts/password-reset'
import { changePassword } from '../../../server/domain/accounts/profile'
import { SAMPLE_CUSTOMER } from '../../../server/domain/accounts/sample-customer'
import { findSession, startSession } from '../../../server/domain/accounts/sessions'
import { authenticate, register } from '../../../server/domain/accounts/users'
import { PASSWORD } from '../../support/client'
import { firstLink } from '../../support/mail'
import { mailingShop, MINUTE } from './office'

const EXPIRED = { problem: { code: 'LINK_EXPIRED' } }
const password = 'a brand new password'

async function shopWithCustomer(email = 'ada@example.com') {
  const shop = await mailingShop()
  const { user } = await register(shop.db, { email, name: 'Ada', password: PASSWORD })
  async function newestToken() {
    await requestReset(shop.db, email, false)
    await shop.deliver()
    return new URL(firstLink(shop.smtp.inbox.at(-1))).searchParams.get('token')
  }
  return { ...shop, user, email, newestToken }
}

it('replaces the password and ends that customer\'s sessions alone', async () => {
  const { db, user, email, newestToken } = await shopWithCustomer()
  const [own, other] = [await startSession(db, user), await startSession(db, null)]
  await resetPassword(db, { token: await newestToken(), password })
  expect((await authenticate(db, { email, password })).user).toEqual(user)
  await expect(authenticate(db, { email, password: PASSWORD })).rejects.toThrow('do not match')
  expect(await findSession(db, own.token)).toBeNull()
  expect(await findSession(db, other.token)).toEqual(other)
})

it('takes one use of one link, even of several at once', async () => {
  const { db, newestToken } = await shopWithCustomer()
  const [first, second] = [await newestToken(), await newestToken()]
  const uses = await Promise.allSettled([first, first, second].map(token => resetPassword(db, { token, password })))
  expect(uses.filter(use => use.status === 'rejected')).toMatchObject([{ reason: EXPIRED }, { reason: EXPIRED }])
})

it('honours a link for an hour', async () => {
  const { db, wait, user, newestToken } = await shopWithCustomer()
  const older = await newestToken()
  wait(MINUTE)
  const newer = await newestToken()
  wait(59 * MINUTE)
  await expect(resetPassword(db, { token: older, password })).rejects.toMatchObject(EXPIRED)
  expect((await resetPassword(db, { token: newer, password })).user).toEqual(user)
})

it('voids a link when the password is changed', async () => {
  const { db, user, newestToken } = await shopWithCustomer()
  const token = await newestToken()
  await changePassword(db, await startSession(db, user), { currentPassword: PASSWORD, newPassword: password })
  await expect(resetPassword(db, { token, password })).rejects.toMatchObject(EXPIRED)
})

it('keeps the token out of the database and the log', async () => {
  const { db, rows, logged, newestToken } = await shopWithCustomer()
  const token = await newestToken()
  const resets = await db.selectFrom('password_resets').selectAll().execute()
  expect(resets).toHaveLength(1)
  expect(JSON.stringify([resets, await rows(), logged])).not.toContain(token)
})

it('sends three mails as they are asked for, and then one an hour', async () => {
  const { db, smtp, email, wait, rows, newestToken } = await shopWithCustomer()
  await Promise.all(Array.from({ length: 8 }, () => requestReset(db, email, false)))
  expect(await rows()).toHaveLength(1)
  for (let asked = 0; asked < 6; asked++) await newestToken()
  expect(smtp.inbox).toHaveLength(3)
  wait(60 * MINUTE)
  for (let asked = 0; asked < 3; asked++) await newestToken()
  expect(smtp.inbox).toHaveLength(4)
})

it('mails neither an unknown address nor the shared sample customer', async () => {
  const { db, email, rows } = await shopWithCustomer(SAMPLE_CUSTOMER.email)
  await requestReset(db, 'nobody@example.com', false)
  await requestReset(db, email, true)
  expect(await rows()).toEqual([])
})
