// Plain JavaScript, since scripts/bundle-cli.mjs uses it before any build.
import { existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'

/**
 * @typedef {'shop' | 'admin'} Audience Who reads a message: shoppers, or only the merchant.
 * @typedef {{ language: string, audience: Audience, path: string }} PoFile
 */

/**
 * @param {string} layer The folder of the root or of a layer.
 * @param {Audience} audience
 */
export function poFolder(layer, audience) {
  return join(layer, audience === 'shop' ? 'locales' : 'locales/admin')
}

/** @param {string} name */
export function isLanguageCode(name) {
  return /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?$/.test(name)
}

/**
 * @param {string[]} layers
 * @returns {PoFile[]} In the order of `layers`.
 */
export function findPoFiles(layers) {
  /** @type {Audience[]} */
  const audiences = ['shop', 'admin']
  return layers.flatMap(layer => audiences.flatMap((audience) => {
    const folder = poFolder(layer, audience)
    return (existsSync(folder) ? readdirSync(folder) : []).filter(name => name.endsWith('.po')).sort().map((name) => {
      const [language, path] = [basename(name, '.po'), join(folder, name)]
      if (!isLanguageCode(language)) throw new Error(`Name ${path} after its language, such as sv.po or pt-BR.po.`)
      return { language, audience, path }
    })
  }))
}
