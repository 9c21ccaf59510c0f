import { Readable } from 'node:stream'
import { exportOrders } from '#server/domain/export/orders'
import { exportProducts } from '#server/domain/export/products'
import { nothingHere, textParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler((event) => {
  const what = textParam(event, 'what')
  if (what !== 'products' && what !== 'orders') throw nothingHere()
  setResponseHeaders(event, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${what}.csv"`,
  })
  return Readable.from(what === 'orders' ? exportOrders(useDb()) : exportProducts(useDb(), useSettings().siteUrl))
})
