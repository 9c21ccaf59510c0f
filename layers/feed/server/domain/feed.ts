import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import type { Database } from '#server/db/tables'
import { readSetting } from '#server/domain/settings/stored-settings'
import { localHref } from '#server/language'
import type { Settings } from '#server/settings'
import { type FeedShop, itemsOf } from './items'
import { readProducts } from './products'
import { element, fitText } from './xml'

const PIECE_LENGTH = 64 * 1024

const enqueue = pLimit(1)

/** All feeds of the process take one step at a time, and shoppers' requests are served between any two steps. */
function afterShoppers<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  return enqueue(() => nextTurn().then(step))
}

export async function readFeedShop(db: Database, { shopName, siteUrl }: Settings): Promise<FeedShop> {
  const [currency, look] = await Promise.all([readSetting(db, 'currency'), readSetting(db, 'look')])
  return { name: look.name || shopName, siteUrl, currency }
}

/** Empty once the items have run out. */
function nextPiece(items: Iterator<string, void>): string {
  let piece = ''
  while (piece.length < PIECE_LENGTH) {
    const { done, value } = items.next()
    if (done) break
    piece += value
  }
  return piece
}

/** The feed in the current language. It reads only when asked for the next piece, and holds no connection between. */
export async function* feedXml(db: Database, shop: FeedShop): AsyncGenerator<string> {
  const name = fitText(shop.name, 150)
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0">\n<channel>'
    + `${element('title', name)}${element('link', shop.siteUrl + localHref('/'))}${element('description', name)}\n`

  for (let afterId = 0; ;) {
    const batch = await afterShoppers(() => readProducts(db, afterId))
    if (!batch) break
    const items = itemsOf(batch.products, shop)
    for (let piece; (piece = await afterShoppers(() => nextPiece(items)));) yield piece
    afterId = batch.lastId
  }
  yield '</channel>\n</rss>\n'
}
