import { defineRoute } from '#server/define-route'
import { useDb, useSettings } from '#server/utils/shop'
import { saveRedirect } from '#layers/admin/server/domain/redirects'
import { RedirectInput } from '#layers/admin/shared/redirects'

export default defineRoute({ body: RedirectInput }, async (_event, readBody) => {
  return saveRedirect(useDb(), useSettings().siteUrl, await readBody())
})
