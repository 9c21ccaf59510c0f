import { imageBacklog } from '#server/domain/media/backlog'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(() => imageBacklog(useDb()))
