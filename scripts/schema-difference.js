// Compares a database with the Prisma schema, by the WebAssembly build of Prisma's schema engine.
const { readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { PrismaPg } = require('@prisma/adapter-pg');
const { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } = require('@prisma/driver-adapter-utils');
const { Pool } = require('pg');
const { readSchema } = require('./generate-client.js');

const INTERNAL_CHAR = 18;
const TEXT = 25;

async function loadSchemaEngine() {
  const bindings = await import('@prisma/schema-engine-wasm/schema_engine_bg');
  const file = join(dirname(require.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm');
  const { instance } = await WebAssembly.instantiate(readFileSync(file), { './schema_engine_bg.js': bindings });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

/** The catalogues hold columns of PostgreSQL's internal "char" type, which Prisma's adapter does not know. */
class CatalogueReader extends PrismaPg {
  async connect() {
    const adapter = await super.connect();
    const { performIO, queryRaw } = adapter;
    adapter.queryRaw = async (query) => {
      const result = await performIO.call(adapter, query);
      const isChar = result.fields.map((field) => field.dataTypeID === INTERNAL_CHAR);
      const fields = result.fields.map((field, index) => (isChar[index] ? { ...field, dataTypeID: TEXT } : field));
      const table = await queryRaw.call({ performIO: () => ({ ...result, fields }) }, query);
      const columnTypes = table.columnTypes.map((type, index) => (isChar[index] ? ColumnTypeEnum.Character : type));
      return { ...table, columnTypes };
    };
    return adapter;
  }
}

/** The SQL that would bring the database at `url` to the schema: empty if they agree. */
async function schemaDifference(url) {
  const pool = new Pool({ connectionString: url });
  try {
    const datamodels = readSchema();
    const files = datamodels.map(([path, content]) => ({ path, content }));
    const adapter = bindMigrationAwareSqlAdapterFactory(new CatalogueReader(pool));
    const engine = await (await loadSchemaEngine()).new({ datamodels }, () => undefined, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : `${stdout.trim()}\n`;
  } finally {
    await pool.end();
  }
}

module.exports = { schemaDifference };
if (require.main === module) schemaDifference(process.argv[2]).then((sql) => process.stdout.write(sql));
