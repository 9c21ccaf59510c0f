export default defineEventHandler((event) => {
  if (getRouterParam(event, 'slug') !== 'soup') throw createError({ statusCode: 404, message: 'No such recipe.' })
  return { title: 'Tomato soup' }
})
