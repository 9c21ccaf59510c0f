import * as v from 'valibot'

const NewRecipe = v.object({ title: v.pipe(v.string(), v.nonEmpty('Give the recipe a title.')) })

export default defineEventHandler(async (event) => {
  const { user } = await requireCustomer(event)
  const { title } = await readInput(event, NewRecipe)
  return { title, author: user.name }
})
