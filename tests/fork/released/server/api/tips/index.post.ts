import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { fieldError } from '#shared/errors'
import { NewTip } from '#shared/tips'

export default defineRoute(async (event) => {
  const { text } = await readInput(event, NewTip)
  const earlier = await useStorage().getItem<string[]>('tips') ?? []
  if (earlier.includes(text)) throw fieldError('NAME_TAKEN', 'text', 'We have that tip already.')
  const items = [...earlier, text]
  await useStorage().setItem('tips', items)
  return { items }
})
