/** The address of a new database on the test run's PostgreSQL. */
export async function freshDatabase({ migrated = true } = {}): Promise<string> {
  const response = await fetch(`${process.env.TEST_DATABASE_DESK}/${migrated ? 'migrated' : 'empty'}`);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}
