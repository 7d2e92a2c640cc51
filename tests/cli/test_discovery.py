import os
import random

from tests.support.program import FAULTY, ProgramTest

CRONTABS = ["a.cron", "a.cron.d", "a.cron.j2", "a.crontab", "cron.d/a", "crontab", "crontab.prod", "deep/.x/crontabs/a"]
LOOKALIKES = ["pam.d/cron", "pam.d/crontab", "crontab.yml", "crontab.5", "crontab.py", "cron.d/README.md", "notes.txt"]
SYSTEM_FAULT = "60 0 * * * root /opt/job\n"


class DiscoveryTest(ProgramTest):
    def files_found(self, *arguments):
        return list(dict.fromkeys(name for name, _ in self.findings(*arguments)))

    def test_a_walk_finds_crontabs_in_order(self):
        for name in CRONTABS + LOOKALIKES:
            self.write(name, SYSTEM_FAULT)
        self.write("script.cron", "#!/bin/sh\nset -e\n/opt/job\n")
        self.write("shebang.cron", "#!/bin/sh\n" + FAULTY)
        self.write("bin/crontab", b"\x7fELF" + bytes(100))
        self.assertEqual(self.files_found(), CRONTABS + ["shebang.cron"])
        self.assertEqual(self.files_found("notes.txt"), ["notes.txt"])

    def test_a_walk_passes_over_what_git_ignores(self):
        self.git("init")
        self.write(".gitignore", "build/\n*.local.cron\n!keep.local.cron\n/top.cron\n")
        self.write("sub/.gitignore", "inner.cron\n")
        self.write(".git/info/exclude", "private.cron\n")
        for name in ["build/a", "a.local", "keep.local", "top", "sub/top", "sub/inner", "inner", "sub/private"]:
            self.write(name + ".cron", FAULTY)
        listed = self.git("ls-files", "--others", "--exclude-standard", "*.cron").stdout.split()
        self.assertEqual(listed, ["inner.cron", "keep.local.cron", "sub/top.cron"])
        self.assertEqual(self.files_found(), listed)
        self.assertEqual(self.files_found("sub"), ["sub/top.cron"])

    def test_seeded_ignore_patterns_agree_with_git(self):
        chance = random.Random(1)
        names = ["a", "b", "a.cron", "*.cron", "?.cron", "*", "**", "***", ".", "..", "", "[ab]", "[!a].cron", "[^b]*",
                 "[a-b].cron", "[a.cron", "[a/b]", "[[:alpha:]].cron", "[]a]*", "\\a", "a.cron\\", "\\!c.cron", "#*",
                 "\\#*", "A.cron", "* *", "a\\/b", "**.cron"]
        files = [folder + name + ".cron" for folder in ["", "a/", "b/", "a/b/"] for name in ["a", "b", "!c", "#", "[a"]]
        self.git("init")
        for number in range(150):
            lines = [chance.choice(["", "", "", "!", "/", " "])
                     + "/".join(chance.choices(names, k=chance.randint(1, 3)))
                     + chance.choice(["", "", "", "", "/", " ", "\\ ", "\r", "\r\r", "\r ", "\t"])
                     for _ in range(chance.randint(1, 4))]
            self.write(f"{number}/.gitignore", chance.choice(["", "\ufeff"]) + "\n".join(lines) + "\n")
            for name in files:
                self.write(f"{number}/{name}", FAULTY)
        listed = set(self.git("ls-files", "-z", "--others", "--exclude-standard", "*.cron").stdout.split("\0")[:-1])
        differences = listed ^ set(self.files_found())
        self.assertEqual({name: (self.folder / name.split("/")[0] / ".gitignore").read_bytes()
                          for name in differences}, {})
        self.assertLess(len(listed), (number + 1) * len(files) * 0.95)

    def test_pipes_loops_and_dead_links_do_not_stop_a_walk(self):
        self.write("a.cron", FAULTY)
        os.mkfifo(self.folder / "pipe.cron")
        for name, target in [("loop", "."), ("self.cron", "self.cron"), ("dead.cron", "gone"),
                             ("zero.cron", "/dev/zero"), ("link.cron", "a.cron")]:
            (self.folder / name).symlink_to(target)
        self.assertEqual([name for name, _ in self.findings(status=1, timeout=30)], ["a.cron", "link.cron"])
        self.assertIn("levels of symbolic links", self.cronlint("self.cron", status=2).stderr)

    def test_many_files_come_in_a_stable_order(self):
        names = sorted(f"{number % 7}/{number}.cron" for number in range(300))
        for name in names:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found(), names)

    def test_an_exclusion_can_have_an_exception(self):
        self.write(".cronlint.toml", 'exclude = ["old/*", "!keep.cron"]\n')
        for name in ["old/a.cron", "old/keep.cron"]:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found(), ["old/keep.cron"])

    def test_force_exclude_skips_named_files_as_a_walk_would(self):
        self.write(".cronlint.toml", 'exclude = ["old/"]\n')
        names = ["a.cron", "crontab.yml", "jobs.txt", "old/a.cron"]
        for name in names:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found(*names), names)
        self.assertEqual(self.files_found("--force-exclude", *names), ["a.cron", "jobs.txt"])

    def test_a_hook_chooses_as_a_walk_does_unless_the_user_has_chosen(self):
        self.write(".cronlint.toml", 'include = ["included"]\n')
        names = ["included", "main.c", "mycron", "odd"]
        for name in names:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found("--only-crontabs", *names), ["included", "mycron", "odd"])
        self.write(".pre-commit-config.yaml", "- id: cronlint\n")
        self.assertEqual(self.files_found("--only-crontabs", *names), self.files_found())
        self.write(".pre-commit-config.yaml", "- id: cronlint\n  files: odd\n")
        self.assertEqual(self.files_found("--only-crontabs", "odd"), ["odd"])

    def test_the_option_excludes_too(self):
        for name in ["a.cron", "b.cron", "old/a.cron"]:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found("--exclude", "old/", "--exclude", "b.*"), ["a.cron"])
        self.assertEqual(self.files_found("--exclude", "old/", "old/a.cron"), ["old/a.cron"])
