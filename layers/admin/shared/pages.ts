import * as v from 'valibot'
import { msg } from '#shared/messages'
import { longText, requiredText } from '#shared/schemas/fields'
import { Version, type Versioned } from './versioned'

export const PageInput = v.object({
  title: requiredText(msg('Give the page a title.'), 100),
  /** Plain text or HTML. */
  body: v.pipe(longText(60_000), v.nonEmpty(msg('Write the page’s text.'))),
  version: Version,
})
export type PageInput = v.InferOutput<typeof PageInput>

export interface PageRow {
  id: number
  slug: string
  title: string
}

export type AdminPage = Versioned<PageRow & PageInput>
