import * as v from 'valibot'
import { longText, requiredText } from '#shared/schemas/fields'
import { Version, type Versioned } from './versioned'

export const PageInput = v.object({
  title: requiredText('Give the page a title.', 100),
  /** Plain text or HTML. */
  body: v.pipe(longText(60_000), v.nonEmpty('Write the page’s text.')),
  version: Version,
})
export type PageInput = v.InferOutput<typeof PageInput>

export interface PageRow {
  id: number
  slug: string
  title: string
}

export type AdminPage = Versioned<PageRow & PageInput>
