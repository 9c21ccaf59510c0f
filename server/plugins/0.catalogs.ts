import catalogs from '#catalogs'
import { addCatalogs } from '../catalogs'

// First, because the settings are checked against the languages that have a catalog.
export default defineNitroPlugin(() => addCatalogs(catalogs))
