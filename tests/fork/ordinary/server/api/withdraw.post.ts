export default defineEventHandler(async () => {
  await useStorage().setItem('withdrawn', true)
  return { withdrawn: true }
})
