"""Drives the Neovim and the Helix of Debian 13. "./dev debian-13" runs this."""
import os
import pty
import select
import shutil
import subprocess
import time

from tests.support.program import FAULTY, PROGRAM, PROJECT, ProgramTest

EDITORS = PROJECT / "linter/editors"
FILES = {"a.cron": FAULTY, "b.cron": FAULTY, "c.yaml": "kind: CronJob\nspec:\n  schedule: 61 * * * *\n"}
NEOVIM = """
local counts = {}
for _, command in ipairs({ "edit a.cron", "edit b.cron", "edit", "edit c.yaml", "edit a.cron" }) do
  vim.cmd(command)
  vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
  vim.wait(500)
  table.insert(counts, #vim.diagnostic.get(0) .. "/" .. #vim.lsp.get_clients())
end
vim.fn.writefile(counts, "result")
"""


class CurrentEditorTest(ProgramTest):
    def setUp(self):
        super().setUp()
        for name, text in FILES.items():
            self.write(name, text)

    def test_neovim_starts_one_server(self):
        self.call("nvim", "--headless", "--clean", "--cmd", f"set runtimepath^={EDITORS}/neovim",
                  "-S", self.write("drive.lua", NEOVIM), "-c", "quitall!", timeout=120)
        self.assertEqual((self.folder / "result").read_text().split(), ["1/1"] * 5)

    def test_helix_opens_only_what_is_ours(self):
        self.write("crontab.go", "package crontab\n")
        shutil.copy(EDITORS / "helix/languages.toml", self.write(".config/helix/languages.toml", ""))
        sent, received = self.write("sent", ""), self.write("received", "")
        self.write("bin/cronlint", f'#!/bin/sh\ntee -a {sent} | {PROGRAM} "$@" | tee -a {received}\n', 0o755)
        terminal, other_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        environment = {**self.environment, "PATH": f"{self.folder}/bin:{os.environ['PATH']}", "TERM": "xterm"}
        with subprocess.Popen(["sh", "-c", 'stty rows 30 cols 100; exec hx "$@"', "sh", "crontab.go", *FILES],
                              cwd=self.folder, env=environment, start_new_session=True,
                              stdin=other_end, stdout=other_end, stderr=other_end) as helix:
            deadline = time.monotonic() + 60
            while received.read_text().count("value-out-of-range") < len(FILES) and time.monotonic() < deadline:
                if select.select([terminal], [], [], 0.2)[0]:
                    os.read(terminal, 65536)
            helix.kill()
        os.close(other_end)
        self.assertGreaterEqual(received.read_text().count("value-out-of-range"), len(FILES))
        self.assertNotIn("crontab.go", sent.read_text())
