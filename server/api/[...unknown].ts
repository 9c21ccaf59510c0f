import { nothingHere } from '#server/utils/input'

export default defineEventHandler(() => {
  throw nothingHere()
})
