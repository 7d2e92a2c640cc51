import { existsSync } from "node:fs";
import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

// The server says nothing of a file in one of the other languages unless it holds a job.
const languages = ["crontab", "yaml", "ansible", "helm", "github-actions-workflow", "dockerfile", "shellscript"];

let client: LanguageClient | undefined;

function findProgram(context: ExtensionContext): string {
  const bundled = context.asAbsolutePath("bin/cronlint");
  return workspace.getConfiguration("cronlint").get<string>("path") || (existsSync(bundled) ? bundled : "cronlint");
}

async function start(context: ExtensionContext): Promise<void> {
  const command = findProgram(context);
  client = new LanguageClient(
    "cronlint",
    { command, args: ["lsp"] },
    {
      documentSelector: languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`Cannot start "${command}". Install cronlint, or set cronlint.path.`);
  }
}

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("cronlint.path")) {
        await deactivate();
        await start(context);
      }
    }),
  );
  await start(context);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.stop();
  }
}
