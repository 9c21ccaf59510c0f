import { defineShopExtension } from '#server/shop-extensions'
import { addSampleTranslations } from './domain/samples'

// The tables are the root's, since the shop shows translations without this layer too.
export default defineShopExtension({ addSamples: addSampleTranslations })
