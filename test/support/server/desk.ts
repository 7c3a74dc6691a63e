/** Asks the desk of global-setup.js. */
export async function fromDesk(ware: 'empty' | 'migrated' | 'engine'): Promise<string> {
  const response = await fetch(`${process.env.TEST_DESK}/${ware}`);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}
