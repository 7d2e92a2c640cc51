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

  const choose = async (text) => {
    await page.locator(".quick-input-box input").fill(text);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: text.replace(/^(>|task )/, "") }).first().click();
  };
  const run = async (text) => {
    await page.keyboard.press("F1");
    await choose(text);
  };
  const rows = page.locator(".markers-panel .monaco-list-row", { hasText: "[Ln" });

  await page.locator(".explorer-item", { hasText: "jobs.cron" }).dblclick();
  await page.locator(".squiggly-error").first().waitFor();
  await run(">View: Close Primary Side Bar");
  await run(">Problems: Focus on Problems View");
  await rows.first().waitFor();
  await page.locator(".view-line", { hasText: "every" }).nth(1).waitFor();
  await page.screenshot({ path: screenshot });
  const fromServer = await rows.allTextContents();

  await run(">Tasks: Run Build Task");
  await page.locator(".xterm").first().waitFor();
  await run(">Problems: Focus on Problems View");
  const fromTask = rows.filter({ hasText: "cronlint task" });
  await fromTask.filter({ hasText: "unescaped" }).waitFor();
  process.stdout.write(JSON.stringify({ server: fromServer, task: await fromTask.allTextContents() }));
} catch (error) {
  await page.screenshot({ path: screenshot });
  throw error;
} finally {
  await browser.close();
}
