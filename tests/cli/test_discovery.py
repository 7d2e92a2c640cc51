import os
import random

from tests.support.program import FAULTY, FIXABLE, FIXED, ProgramTest

CRONTABS = ["a.cron", "a.cron.d", "a.cron.j2", "a.crontab", "cron.d/a", "crontab", "crontab.prod", "deep/.x/crontabs/a"]
LOOKALIKES = ["pam.d/cron", "pam.d/crontab", "crontab.yml", "crontab.5", "crontab.py", "cron.d/README.md"]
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
        self.write("notes.txt", "Some day, we should try\n" + FAULTY)
        self.write("table.dat", "60 0 1 1 1 /opt/job\n")
        self.write("zz-jobs.txt", "# A long header.\n" * 2000 + "PATH=/bin\n" + FAULTY)
        self.assertEqual(self.files_found(), CRONTABS + ["shebang.cron", "zz-jobs.txt"])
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

    def test_a_hook_that_is_handed_every_file_reports_what_a_walk_does(self):
        self.git("init")
        files = {name: FAULTY for name in [
            "included.py", "main.c", "mycron", "odd", "odd.conf", "ignored/crontab", "ignored/tracked.cron",
            "excluded/crontab", "spec/fixtures/crontab", *LOOKALIKES]}
        files.update({
            ".cronlint.toml": 'include = ["included.py"]\nexclude = ["excluded/"]\n',
            "excluded/.cronlint.toml": "",
            ".gitignore": "ignored/\n",
            "templates/NOTES.txt": "Run {{ .Chart.Name }} with:\n\n{{ a }} get /b\n",
            "templates/sudoers": "<%= user %> ALL=(root) NOPASSWD: /bin/a\n",
            "install.sh": "echo '60 * * * * /opt/a' | crontab -\n",
            "Dockerfile": "FROM debian\nCOPY table /etc/cron.d/\n",
            "table": "no job\n"})
        for name, text in files.items():
            self.write(name, text)
        self.git("add", "--force", "ignored/tracked.cron")
        expected = ["ignored/tracked.cron", "included.py", "install.sh", "mycron", "odd", "odd.conf",
                    "spec/fixtures/crontab", "table"]
        self.assertEqual(self.files_found(), expected)
        for configuration in ["", "- id: cronlint\n"]:
            self.write(".pre-commit-config.yaml", configuration)
            walk, hook = self.cronlint("."), self.cronlint("--only-crontabs", *files)
            self.assertEqual((hook.stdout, hook.stderr, hook.returncode), (walk.stdout, walk.stderr, walk.returncode))
        self.assertEqual(self.files_found("--only-crontabs", "odd", "main.c"), ["odd"])
        self.cronlint("--only-crontabs", "gone", status=2)

    def test_a_hook_checks_what_the_user_has_chosen(self):
        self.write("notes", "Some day, we should try\n" + FAULTY)
        self.write(".pre-commit-config.yaml", "- id: cronlint\n  files: notes\n")
        self.assertEqual(self.files_found("--only-crontabs", "notes"), ["notes"])

    def test_git_does_not_ignore_what_it_tracks(self):
        for number, (hashes, version) in enumerate([("sha1", "2"), ("sha1", "4"), ("sha256", "2")]):
            self.git("init", f"--object-format={hashes}", number)
            self.write(f"{number}/.gitignore", "*\n")
            for name in ["a/b/later.cron", "a/b/tracked.cron", "a/b/untracked.cron", "c.cron"]:
                self.write(f"{number}/{name}", FAULTY)
            self.git("-C", number, "add", "--force", "a/b/tracked.cron", "c.cron")
            self.git("-C", number, "add", "--force", "--intent-to-add", "a/b/later.cron")
            self.git("-C", number, "update-index", "--index-version", version)
            self.assertEqual(self.files_found(number),
                             [f"{number}/{name}" for name in ["a/b/later.cron", "a/b/tracked.cron", "c.cron"]])

    def test_findings_in_test_data_are_notes_unless_it_is_named(self):
        for name in ["a/testdata/crontab", "spec/fixtures/a/crontab", "tests/data/a.cron", "__fixtures__/a.cron",
                     "test/expected.cron"]:
            path = self.write(name, FAULTY + FIXABLE)
            self.assertIn(name + ":1:1: note", self.cronlint("--fix", ".", status=0).stdout)
            self.assertEqual(path.read_text(), FAULTY + FIXABLE)
            self.cronlint(name, status=1)
        self.cronlint("a/testdata", status=1)
        self.write("deploy/test/crontab", FAULTY)
        self.cronlint(".", status=1)

    def test_a_link_out_of_the_given_folder_gets_no_safe_fix(self):
        outside, inside = self.write("elsewhere/jobs.py", FIXABLE), self.write("given/jobs.py", FIXABLE)
        (self.folder / "given/a.cron").symlink_to(outside)
        (self.folder / "given/b.cron").symlink_to(inside)
        self.cronlint("--fix", "given", status=1)
        self.assertEqual((outside.read_text(), inside.read_text()), (FIXABLE, FIXED))

    def test_a_file_that_is_something_else_gets_one_line(self):
        for name, text, what in [
                ("Makefile", "CFLAGS=\nall:\n\tcc a.c\n", "a Makefile"),
                ("report", "%PDF-1.4\r\n1 0 obj\r\n", "a PDF document"),
                ("sync.timer", "[Timer]\nOnCalendar=daily\n", "a systemd unit"),
                ("anacrontab", "1 5 dump /opt/dump\n", "an anacrontab"),
                ("site.conf", "server {\n  listen 80;\n  root /srv;\n  index a;\n}\n", "text in which"),
                ("README.md", "# List\r\n" + "* one item of the list here\r\n" * 2, "a document"),
                ("-", "2027-01-01 03:00:01 INFO started job 3 ok\n" * 5, "text in which"),
                ("-", "10\t200\t300\t40\t50\t60\n" * 5, "text in which"),
                ("limits.conf", "* soft nofile 1024\n" * 5, "text in which"),
                ("-", "---\napiVersion: v1\nkind: Service\n", "a YAML file"),
                ("-", "# note\n[Unit]\nAfter=a\n", "a systemd unit")]:
            path = self.write(name, text)
            done = self.cronlint("--unsafe-fixes", "--quiet", name, text=text, status=0)
            self.assertRegex(done.stderr, rf"\Acronlint: \S+: not checked, because it is {what}.*\n\Z")
            self.assertEqual((done.stdout, path.read_bytes().decode()), (text if name == "-" else "", text))
        for name in ["Makefile", "jobs.pdf"]:
            self.write(name, FAULTY)
            self.cronlint(name, status=1)

    def test_a_piped_script_is_searched_for_jobs(self):
        script = "#!/bin/sh\nset -e\necho '60 * * * * /opt/a' | crontab -\n"
        self.assertEqual(self.findings("-", text=script), [("<stdin>", "value-out-of-range")])

    def test_a_folder_that_is_merely_named_crontabs_tells_no_kind(self):
        for name in ["contrib/crontabs/shop", "etc/crontabs/root"]:
            self.write(name, "0 3 * * * root /opt/job\n")
        self.assertEqual(self.findings("."), [("etc/crontabs/root", "unexpected-user")])

    def test_the_option_excludes_too(self):
        for name in ["a.cron", "b.cron", "old/a.cron"]:
            self.write(name, FAULTY)
        self.assertEqual(self.files_found("--exclude", "old/", "--exclude", "b.*"), ["a.cron"])
        self.assertEqual(self.files_found("--exclude", "old/", "old/a.cron"), ["old/a.cron"])
