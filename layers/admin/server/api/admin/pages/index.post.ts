import { savePage } from '../../../domain/pages'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { PageInput } from '#layers/admin/shared/pages'

export default defineRoute(async event => savePage(useDb(), await readInput(event, PageInput)))
