import { ShopError } from '#shared/errors'
import type { User } from '#shared/types/account'
import { t } from '../../language'

/** The account that every visitor of the demo can sign in to. */
export const SAMPLE_CUSTOMER = { email: 'sample@example.com', name: 'Sam Sample', password: 'just-looking' }

export function isSampleCustomer(user: Pick<User, 'email'>, demo: boolean): boolean {
  return demo && user.email === SAMPLE_CUSTOMER.email
}

/** One visitor must not lock all the others out of the sample shop. */
export function protectSampleCustomer(user: User, demo: boolean): void {
  if (!isSampleCustomer(user, demo)) return
  throw new ShopError('FORBIDDEN', t('Every visitor shares the sample customer. Create your own account to try this.'))
}
