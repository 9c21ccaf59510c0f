const NOT_KEPT = /^(?:search_|listings$|catalog_revision$|schema_version$|layer_schemas$|sqlite_)/

/** Every row that users stored, by table, as the database itself lists them. */
export async function storedRows(db) {
  const tables = (await db.introspection.getTables()).map(table => table.name).filter(name => !NOT_KEPT.test(name))
  const text = row => JSON.stringify(Object.values(row).slice(0, 2))
  return Object.fromEntries(await Promise.all(tables.map(async table =>
    [table, (await db.selectFrom(table).selectAll().execute()).sort((a, b) => text(a) < text(b) ? -1 : 1)])))
}
