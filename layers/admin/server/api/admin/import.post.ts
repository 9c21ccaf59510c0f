import { ImportChoices, type ImportLine, MAX_IMPORT_BYTES } from '#shared/catalog-import'
import { firstText } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { readBytes } from '#server/utils/body'
import { defineRoute, replyWithError } from '#server/utils/errors'
import { importApart } from '../../utils/imports'
import { parseJson } from '#server/utils/input'

// The server keeps nothing between a preview and its confirmation, so any process can take either.
export default defineRoute(async (event) => {
  const choices = parseInput(ImportChoices, parseJson(firstText(getQuery(event).choices)))
  const bytes = await readBytes(event, MAX_IMPORT_BYTES)

  const reply = event.node.res
  const tell = (line: ImportLine): void => void reply.write(`${JSON.stringify(line)}\n`)
  // The second header has nginx pass each line on as it comes.
  setResponseHeaders(event, { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' })
  await importApart(bytes, choices, tell)
    .catch((error: unknown) => tell({ kind: 'failure', problem: replyWithError(event, error).data }))
  reply.end()
})
