import * as v from 'valibot'
import { isInspectorOn } from '#layers/inspector/server/is-on'
import { unseal } from '#layers/inspector/server/seal'
import type { SkippedValues } from '#layers/inspector/shared/types'
import { defineRoute } from '#server/define-route'
import { nothingHere } from '#server/utils/input'
import { ShopError } from '#shared/errors'

export default defineRoute({ body: v.object({ sealed: v.string() }) }, async (_event, readBody) => {
  if (!isInspectorOn()) throw nothingHere()
  const json = unseal((await readBody()).sealed)
  if (!json) throw new ShopError('LINK_EXPIRED', 'This server process did not render the page. Reload it.')
  return JSON.parse(json) as SkippedValues
})
