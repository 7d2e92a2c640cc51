"""Each driver jumps to the first diagnostic and writes down the rest of the line from there."""
from tests.support.program import PROJECT, TRICKY, ProgramTest

EDITORS = PROJECT / "linter/editors"
DRIVERS = PROJECT / "tests/tools/drivers"
CRONTAB, SCRIPT = "my jobs.cron", "install.sh"
TEXTS = {CRONTAB: TRICKY, SCRIPT: f"#!/bin/bash\ncrontab - << 'END'\n{TRICKY}END\n"}


class EditorTest(ProgramTest):
    def check_landing(self, *command, names=(CRONTAB, SCRIPT)):
        result = self.folder / "result"
        for name in names:
            with self.subTest(name=name, driver=command[-1]):
                self.write(name, TEXTS[name])
                result.unlink(missing_ok=True)
                done = self.call(*command, timeout=120, env={"EDITORS": str(EDITORS), "FILE": name})
                self.assertTrue(result.exists(), done.stdout + done.stderr)
                rest_of_line, message = result.read_text().splitlines()[:2]
                self.assertEqual(rest_of_line, "%F")
                self.assertIn("unescaped '%'", message.replace("\u2018", "'").replace("\u2019", "'"))

    def test_vim_compiler(self):
        self.check_landing("vim", "-Nu", "NONE", "-es", "-S", DRIVERS / "vim.vim", "-c", "call Compiler()")

    def test_ale(self):
        self.check_landing("vim", "-Nu", "NONE", "-es", "-S", DRIVERS / "vim.vim", "-c", "call Ale()")

    def test_vim_file_types(self):
        names = ["a.cron", "a.crontab", "a.cron.d", "x/cron.d/a", "x/crontabs/root", "x/cron.d/README.md"]
        self.call("vim", "-Nu", "NONE", "-es", "-S", DRIVERS / "vim.vim", "-c", f"call FileTypes({names})",
                  env={"EDITORS": str(EDITORS)}, timeout=120)
        self.assertEqual((self.folder / "result").read_text().split(), ["crontab"] * 5 + ["markdown"])

    def test_neovim(self):
        self.check_landing("nvim", "--headless", "--clean", "--cmd", "set runtimepath^=$EDITORS/neovim",
                           "-S", DRIVERS / "neovim.lua", "-c", "quitall!")

    def test_emacs(self):
        emacs = ["emacs", "--batch", "-l", DRIVERS / "emacs.el", "--eval", '(find-file (getenv "FILE"))', "-f"]
        self.check_landing(*emacs, "drive-compile")
        self.check_landing(*emacs, "drive-flycheck")
        self.check_landing(*emacs, "drive-eglot", names=[CRONTAB])
