import { chooseLanguage } from '#server/catalogs'
import { describeShop } from '#server/domain/shop/storefront'
import { currentLanguage, inLanguage } from '#server/language'
import { useDb, useSettings } from '#server/utils/shop'

// The links to start a menu from. They become originals, so they are in the catalogue's language and not the screen's.
export default defineEventHandler(async () => {
  const { shop } = currentLanguage()
  const { menu } = await inLanguage(chooseLanguage(shop, shop.offered.length ? shop.original : null), () =>
    describeShop(useDb(), useSettings()))
  return { items: menu }
})
