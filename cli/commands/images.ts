import { defineCommand } from 'citty'
import { plural } from '#shared/text'
import type { Database } from '../../server/db/tables'
import { fetchImages, type FetchOptions, type FetchReport } from '../../server/domain/media/fetch-images'
import { readSettings } from '../../server/settings'
import { list } from '../import-report'
import { withProgress } from '../progress'
import { withShop } from '../shop'
import { strictArgs } from '../strict-args'

export function fetchWithProgress(db: Database, from: Pick<FetchOptions, 'folder' | 'download'>): Promise<FetchReport> {
  const allowPrivate = readSettings(process.env).allowPrivateImageHosts
  return withProgress(show => fetchImages(db, {
    ...from,
    allowPrivate,
    onProgress: (done, total) => show('Images', done, total),
  }))
}

export function describeImages({ stored, failures }: FetchReport): string {
  const summary = `Stored ${plural(stored, 'image')}.`
  if (!failures.length) return summary
  const reasons = failures.map(({ source, reason }) => `${source}\n    ${reason}`)
  return `${summary} ${failures.length} failed:\n${list(reasons)}`
}

export const imagesCommand = defineCommand({
  meta: { name: 'images', description: 'Download the images that the catalogue names and the shop lacks' },
  plugins: [strictArgs],
  args: {
    folder: { type: 'string', valueHint: 'path', description: 'Where to find the images that are named as files' },
    json: { type: 'boolean', description: 'Print the report as JSON' },
  },
  async run({ args }) {
    const report = await withShop(db => fetchWithProgress(db, { folder: args.folder, download: true }))
    if (args.json) return console.log(JSON.stringify(report))
    console.log(describeImages(report))
    if (report.left) console.log(`The catalogue also names ${plural(report.left, 'file')}. Say where with --folder.`)
  },
})
