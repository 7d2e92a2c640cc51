"""Drives the packaged extension in VS Code's browser build, on the loopback interface."""
import json
import os
import re
import shutil
import signal
import subprocess

from tests.support.program import BEFORE_FAULT, PROGRAM, PROJECT, TOOLS, ProgramTest

EXTENSION = PROJECT / "linter/editors/vscode"
TASKS = json.loads((PROJECT / "linter/editors/matchers/tasks.json").read_text())
CRONTAB = f"""# cronlint: dialect=debian
PATH=$PATH:/opt/bin
0 0 * * 5#3 /opt/report
{BEFORE_FAULT}%F

# schedule: every weekday at 09:00
0 9 * * 1-4 /opt/remind
*/15 9-17 * * MON-FRI /opt/sync
"""


class VsCodeTest(ProgramTest):
    def start_server(self):
        package = self.folder / "cronlint.vsix"
        self.call(PROJECT / "linter/packaging/make-vsix.sh", PROGRAM, package, status=0)
        self.environment["EXTENSIONS_GALLERY"] = "{}"
        # The extension must find the program in its own package.
        self.environment["PATH"] = os.environ["PATH"]
        command = ["node", TOOLS / "code-server/out/node/entry.js", "--user-data-dir", self.folder / "data"]
        self.call(*command, "--install-extension", package, status=0)
        self.write("data/User/settings.json", json.dumps({
            "workbench.startupEditor": "none", "workbench.colorTheme": "Default Dark Modern",
            "editor.minimap.enabled": False, "editor.fontFamily": "DejaVu Sans Mono",
            "terminal.integrated.gpuAcceleration": "off"}))
        options = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check",
                   "--disable-workspace-trust", "--disable-proxy"]
        server = subprocess.Popen(command + options, env=self.environment, stdout=subprocess.PIPE, text=True,
                                  stderr=subprocess.STDOUT, start_new_session=True)
        self.addCleanup(server.communicate)
        self.addCleanup(os.killpg, server.pid, signal.SIGKILL)
        return next(found[0] for line in server.stdout if (found := re.search(r"http://127.0.0.1:\d+/", line)))

    def test_the_server_and_the_matcher_land_on_the_fault(self):
        self.write("work/jobs.cron", CRONTAB)
        self.write("work/cleanup.yaml", "kind: CronJob\nspec:\n  schedule: 0 61 * * *\n")
        (shipped,) = TASKS["tasks"]
        quiet = {"presentation": {"reveal": "never"}, "options": {"env": {"PATH": self.environment["PATH"]}}}
        # The extension's matcher asks the disk about each file, which VS Code does not wait for once a task ends.
        with_extension = {**shipped, **quiet, "label": "extension",
                          "args": [*shipped["args"][:3], "sh", "-c", '"$0" "$@"; sleep 8', *shipped["args"][3:]],
                          "problemMatcher": {"base": "$cronlint", "owner": "extension", "source": "extension task"}}
        both = {"label": "both", "dependsOn": ["cronlint", "extension"], "dependsOrder": "parallel",
                "group": {"kind": "build", "isDefault": True}}
        tasks = [{**shipped, **quiet}, with_extension, both]
        self.write("work/.vscode/tasks.json", json.dumps({**TASKS, "tasks": tasks}))
        url = f"{self.start_server()}?folder={self.folder / 'work'}"
        done = self.call("node", PROJECT / "tests/tools/drivers/vscode.mjs", shutil.which("chromium"), url,
                         PROGRAM.parents[1] / "editor.png", status=0)
        column = len(BEFORE_FAULT.encode("utf-16-le")) // 2 + 1
        found = json.loads(done.stdout)
        (row,) = found.pop("yaml")
        self.assertIn("[Ln 3, Col 15]", row)
        for rows in found.values():
            (row,) = [row for row in rows if "unescaped-percent" in row]
            self.assertIn(f"[Ln 4, Col {column}]", row)

    def test_the_matcher_is_the_same_without_the_extension(self):
        (matcher,) = json.loads((EXTENSION / "package.json").read_text())["contributes"]["problemMatchers"]
        self.assertEqual(matcher, {"name": "cronlint", **TASKS["tasks"][0]["problemMatcher"],
                                   "fileLocation": ["autoDetect", "${workspaceFolder}"]})
