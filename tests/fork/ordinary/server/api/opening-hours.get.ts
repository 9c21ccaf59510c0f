export default defineEventHandler(() => ({ hours: '9 to 5' }))
