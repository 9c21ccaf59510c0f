import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { defineCommand } from 'citty'
import { exportOrders } from '../../server/domain/export/orders'
import { exportProducts } from '../../server/domain/export/products'
import { readSettings } from '../../server/settings'
import { codeOf, explain } from '../../server/explain'
import { withShop } from '../shop'
import { strictArgs } from '../strict-args'

/** Writes to a temporary file first, so that a failed run does not damage an earlier export. */
async function save(rows: AsyncIterable<string>, file: string): Promise<void> {
  const partial = `${file}.partial`
  try {
    await pipeline(rows, createWriteStream(partial, { mode: 0o600 }))
    await rename(partial, file)
  }
  catch (error) {
    await rm(partial, { force: true })
    throw new Error(`Cannot write ${file}: ${explain(error)}`, { cause: error })
  }
  console.log(`Wrote ${file}.`)
}

function print(rows: AsyncIterable<string>): Promise<void> {
  return pipeline(rows, process.stdout).catch((error: unknown) => {
    // EPIPE only means that a reader such as `head` has stopped reading.
    if (codeOf(error) !== 'EPIPE') throw error
  })
}

export const exportCommand = defineCommand({
  meta: { name: 'export', description: 'Write the products as a Shopify CSV, or the orders as CSV' },
  plugins: [strictArgs],
  args: {
    what: { type: 'positional', required: false, default: 'products', description: 'products or orders' },
    out: { type: 'string', valueHint: 'file', description: 'The file to write, in place of standard output' },
  },
  async run({ args: { what, out } }) {
    if (what !== 'products' && what !== 'orders') {
      throw new Error(
        `"${what}" is neither products nor orders. To name a file, write: bodega export products --out ${what}`,
      )
    }
    if (out === '') throw new Error('Name the file after --out.')
    await withShop((db) => {
      const rows = what === 'orders' ? exportOrders(db) : exportProducts(db, readSettings(process.env).siteUrl)
      return out ? save(rows, out) : print(rows)
    })
  },
})
