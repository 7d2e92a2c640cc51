// Usage: node vscode.mjs CHROMIUM URL SCREENSHOT. Prints the Problems panel as JSON.
import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.resolve("../../../linter/editors/vscode/package.json"));
const [executablePath, url, screenshot] = process.argv.slice(2);
const browser = await require("playwright-core").chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});

const page = await browser.newPage({ viewport: { width: 1180, height: 560 } });
try {
  page.setDefaultTimeout(90_000);
  await page.route((address) => address.hostname !== "127.0.0.1", (route) => route.abort());
  await page.goto(url);

  // The palette closes whenever something else takes the focus, so it may need opening again.
  const run = async (text, attempts = 5) => {
    try {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(text, { timeout: 10_000 });
      const entry = page.locator(".quick-input-list .monaco-list-row", { hasText: text.slice(1) });
      await entry.first().click({ timeout: 10_000 });
    } catch (error) {
      if (attempts === 1) {
        throw error;
      }
      await page.keyboard.press("Escape");
      await run(text, attempts - 1);
    }
  };
  const rows = page.locator(".markers-panel .monaco-list-row", { hasText: "[Ln" });

  await page.locator(".explorer-item", { hasText: "jobs.cron" }).dblclick();
  await page.locator(".squiggly-error").first().waitFor();
  await run(">View: Close Primary Side Bar");
  await run(">Problems: Focus on Problems View");
  await rows.first().waitFor();
  await page.locator(".view-line", { hasText: "every" }).nth(1).waitFor();
  await page.screenshot({ path: screenshot });
  const found = { server: await rows.allTextContents() };

  const filter = page.getByPlaceholder(/^Filter/);
  await run(">View: Show Explorer");
  await page.locator(".explorer-item", { hasText: "cleanup.yaml" }).dblclick();
  await filter.fill("61");
  await rows.filter({ hasText: "61" }).waitFor();
  found.yaml = await rows.filter({ hasText: "61" }).allTextContents();

  // As on a busy machine, a task's first output reaches the terminal before that has read its own greeting.
  await page.evaluate(() => {
    const schedule = globalThis.setTimeout;
    const stalledUntil = Date.now() + 6000;
    globalThis.setTimeout = (work, delay, ...rest) =>
      schedule(work, String(work).includes("_innerWrite") ? Math.max(stalledUntil - Date.now(), 0) : delay, ...rest);
  });
  await filter.fill("unescaped");
  await run(">Tasks: Run Build Task");
  for (const source of ["cronlint task", "extension task"]) {
    await rows.filter({ hasText: source }).waitFor();
    found[source] = await rows.filter({ hasText: source }).allTextContents();
  }
  process.stdout.write(JSON.stringify(found));
} catch (error) {
  await page.screenshot({ path: screenshot });
  throw error;
} finally {
  await browser.close();
}
