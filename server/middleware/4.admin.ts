import { ShopError } from '#shared/errors'
import { t } from '../language'
import { requireCustomer } from '../utils/session'

// Guards the whole prefix, so that no new route can be left open. It is in the root, and not in layers/admin, so that
// a fork's own `/api/admin` routes are guarded without that layer too.
export default defineEventHandler(async (event) => {
  if (!/^\/+api\/+admin\b/i.test(event.path)) return
  const { user } = await requireCustomer(event)
  if (user.role !== 'admin') throw new ShopError('FORBIDDEN', t('Only the shop’s administrators can do this.'))
})
