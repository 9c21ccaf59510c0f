import { imageBacklog } from '#server/domain/media/backlog'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(() => imageBacklog(useDb()))
