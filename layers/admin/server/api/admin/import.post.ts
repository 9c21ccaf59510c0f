import { t } from '#server/language'
import { readBytes } from '#server/utils/body'
import { replyWithError } from '#server/utils/errors'
import { parseJson } from '#server/utils/input'
import { ImportChoices, type ImportLine, MAX_IMPORT_BYTES } from '#shared/catalog-import'
import { firstText } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { importInWorker } from '#layers/admin/server/utils/import-in-worker'

// The server keeps nothing between a preview and its confirmation, so any process can handle either.
export default defineEventHandler(async (event) => {
  const choices = parseInput(ImportChoices, parseJson(firstText(getQuery(event).choices)), t)
  const bytes = await readBytes(event, MAX_IMPORT_BYTES)

  const reply = event.node.res
  const writeLine = (line: ImportLine): void => void reply.write(`${JSON.stringify(line)}\n`)
  // The second header stops nginx from buffering, so that each line arrives at once.
  setResponseHeaders(event, { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' })
  await importInWorker(bytes, choices, writeLine)
    .catch((error: unknown) => writeLine({ kind: 'failure', problem: replyWithError(event, error).data }))
  reply.end()
})
