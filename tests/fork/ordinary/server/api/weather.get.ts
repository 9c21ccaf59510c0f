export default defineEventHandler(() => ({ weather: 'Sunny' }))
