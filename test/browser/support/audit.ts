import axe from 'axe-core';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
/** React Aria's announcement of a pending button stays for some seconds, pointing at a button that may be gone. */
const CONTEXT = { exclude: ['[data-live-announcer]'] };

export async function settled(page: Page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('.skeleton, .spin') && document.fonts.status === 'loaded');
}

/** What is wrong with the page as it stands: axe's violations, and anything that must be scrolled to sideways. */
export async function audit(page: Page, name: string): Promise<string[]> {
  await settled(page);
  // axe takes whatever a dialog has below the window's edge for hidden, so the window grows to hold it all.
  const size = page.viewportSize()!;
  const dialogHeight = await page.evaluate(() => document.querySelector('.backdrop')?.scrollHeight ?? 0);
  // There is room to spare, since a part of it may yet be on its way.
  await page.setViewportSize({ ...size, height: dialogHeight > 0 ? dialogHeight + 1500 : size.height });
  // With SCREENSHOTS naming a folder, every page that is audited is also kept there, to be looked at.
  if (process.env.SCREENSHOTS) {
    mkdirSync(process.env.SCREENSHOTS, { recursive: true });
    const fullPage = (await page.getByRole('dialog').count()) === 0;
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
  }
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run(${JSON.stringify(CONTEXT)}, ${JSON.stringify({ runOnly: RULES, resultTypes: ['violations'] })})`,
  );
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  const outOfSight = await page.evaluate(
    () =>
      [...document.querySelectorAll('.table-scroll tbody button')].filter((button) => {
        const [own, table] = [button, button.closest('.table-scroll')!].map((one) => one.getBoundingClientRect());
        return own.width > 0 && (own.left < table.left || own.right > table.right);
      }).length,
  );
  await page.setViewportSize(size);
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}: ${id}: ${html.slice(0, 160)}`)),
    ...(overflow > 0 ? [`${name}: ${overflow} px too wide`] : []),
    ...(outOfSight > 0 ? [`${name}: ${outOfSight} buttons are off the side of their table`] : []),
  ];
}
