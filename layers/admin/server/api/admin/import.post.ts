import { t } from '#server/language'
import { readBytes } from '#server/utils/body'
import { replyWithError } from '#server/utils/errors'
import { parseJson } from '#server/utils/input'
import { useSettings } from '#server/utils/shop'
import { ImportChoices, type ImportLine, MAX_IMPORT_BYTES } from '#shared/catalog-import'
import { ShopError } from '#shared/errors'
import { firstText } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { readUpload } from '#layers/admin/server/domain/uploads'
import { importInWorker } from '#layers/admin/server/utils/import-in-worker'
import { importUpload } from '#layers/admin/server/utils/import-upload'

export default defineEventHandler(async (event) => {
  const query = getQuery(event)
  const choices = parseInput(ImportChoices, parseJson(firstText(query.choices)), t)
  const upload = firstText(query.upload)
  const id = upload && upload !== 'new' ? upload : undefined
  const bytes = id ? await readUpload(useSettings().dataDir, id) : await readBytes(event, MAX_IMPORT_BYTES)
  if (!bytes) throw new ShopError('NOT_FOUND', t('The server no longer has this file. Upload it again.'))

  const reply = event.node.res
  const writeLine = (line: ImportLine): void => void reply.write(`${JSON.stringify(line)}\n`)
  const left = new AbortController()
  reply.once('close', () => left.abort())
  // The second header stops nginx from buffering, so that each line arrives at once.
  setResponseHeaders(event, { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' })
  const imported = upload
    ? importUpload({ bytes, id }, choices, writeLine, left.signal)
    : importInWorker(bytes, choices, writeLine, left.signal)
  await imported.catch((error: unknown) => writeLine({ kind: 'failure', problem: replyWithError(event, error).data }))
  reply.end()
})
