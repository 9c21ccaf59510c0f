// This guard reads nothing of the visitor, so the page that it guards can be cached.
export default defineEventHandler(async (event) => {
  if (event.path !== '/products/milking-stool') return
  if (await useStorage().hasItem('withdrawn')) throw createError({ statusCode: 410 })
})
