import { defineRoute } from '#server/utils/errors'

export default defineRoute(async () => ({ items: await useStorage().getItem<string[]>('tips') ?? [] }))
