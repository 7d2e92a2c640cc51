import json
import os
import pty

from tests.support.program import CLEAN, FAULTY, PROJECT, TRICKY, ProgramTest


class CheckTest(ProgramTest):
    def test_text_output(self):
        self.write("jobs.cron", "# Jobs\n\n60 * * * * a\n*/0 * * * * b\n0 0 * * 5#6 c\n")
        done = self.cronlint("jobs.cron", status=1)
        self.assertEqual(done.stdout.splitlines(), [
            "jobs.cron:3:1: error: value out of range for minute: 60, must be 0-59 [value-out-of-range]",
            "jobs.cron:4:3: error: invalid step value: 0, must be at least 1 [invalid-step]",
            "jobs.cron:5:11: error: invalid nth value (must be 1-5): 6 [invalid-nth]"])
        self.assertEqual(done.stderr, "3 errors in 1 file\n")
        self.assertEqual(self.cronlint("-q", "jobs.cron").stderr, "")

    def test_a_clean_run_is_silent(self):
        done = self.cronlint(text=CLEAN, status=0)
        self.assertEqual(done.stdout + done.stderr, "")

    def test_standard_input(self):
        self.assertEqual(self.findings(text=FAULTY), [("<stdin>", "value-out-of-range")])
        self.assertEqual(self.findings("--stdin-filename", "cron.d/a", "-", text=CLEAN), [("cron.d/a", "missing-user")])

    def test_an_empty_pipe_is_not_passed_in_silence(self):
        self.write("a.cron", FAULTY)
        for arguments, environment, status in [([], {}, 0), (["--format=json"], {}, 0), ([], {"CI": "false"}, 0),
                                               ([], {"CI": "true"}, 1), (["--format=github"], {}, 1),
                                               (["--format=gitlab"], {}, 1), (["-"], {"CI": "true"}, 0),
                                               (["--stdin-filename=b.cron"], {"CI": "true"}, 0),
                                               (["--fix"], {"CI": "true"}, 0), (["--diff"], {"CI": "true"}, 0)]:
            done = self.cronlint(*arguments, text="", env=environment, status=status)
            self.assertIn("standard input is empty", done.stderr)
        self.cronlint(text=CLEAN, env={"CI": "true"}, status=0)

    def test_finding_no_crontab_is_said(self):
        self.assertEqual(self.cronlint(".", status=0).stderr, "no crontab found\n")
        for option in ["--quiet", "--force-exclude"]:
            self.assertEqual(self.cronlint(option, ".", status=0).stderr, "")

    def test_fail_on(self):
        for level, status in [("error", 0), ("warning", 1), ("note", 1), ("never", 0)]:
            self.cronlint("--fail-on", level, text="* 3 * * * a\n", status=status)
        self.cronlint("--fail-on=never", text=FAULTY, status=0)

    def test_a_rule_beats_its_family(self):
        found = self.findings("--enable", "invalid-step,missing-lock", "--disable", "schedule",
                              text="*/0 24 * * * a\n* * * * * b\n")
        self.assertEqual([rule for _, rule in found], ["invalid-step", "missing-lock"])

    def test_column_units(self):
        for unit, column in [("char", 19), ("byte", 23), ("utf16", 20), ("display", 26)]:
            self.assertIn(f":2:{column}: ", self.cronlint("--column-unit", unit, text=TRICKY).stdout)

    def test_bad_usage(self):
        for arguments, hint in [(["--fromat", "json"], "'--format'"), (["--dialect", "debain"], "'debian'"),
                                (["--enable", "bashims"], "'bashism'"), (["--form", "json"], "unknown option"),
                                (["--format"], "missing"), (["next", "--fix", "@daily"], "does not take"),
                                (["rules", "nothing"], "unknown rule"), (["--root", "gone"], "gone")]:
            self.assertIn(hint, self.cronlint(*arguments, status=2).stderr)

    def test_other_files_are_checked_after_an_unreadable_one(self):
        self.write("b", FAULTY)
        done = self.cronlint("b", "a", "b", status=2)
        self.assertEqual(len(done.stdout.splitlines()), 1)
        self.assertIn("a: cannot read: No such file", done.stderr)

    def test_a_terminal_gets_rich_output(self):
        self.write("a.cron", FAULTY)
        for environment, is_coloured in [({}, True), ({"NO_COLOR": "1"}, False)]:
            reader, writer = pty.openpty()
            self.cronlint("a.cron", stdout=writer, env=environment, status=1)
            shown = os.read(reader, 4096)
            os.close(reader)
            os.close(writer)
            self.assertIn(b"^^", shown)
            self.assertEqual(b"\x1b[" in shown, is_coloured)

    def test_logs_go_to_standard_error(self):
        for arguments, environment in [(["-v"], {}), ([], {"SPDLOG_LEVEL": "info"})]:
            done = self.cronlint(*arguments, text=CLEAN, env=environment, status=0)
            self.assertEqual((done.stdout, done.stderr), ("", "cronlint: info: <stdin>: dialect generic, kind user\n"))

    def test_what_a_daemon_does_not_load_whole_is_an_error(self):
        folder = PROJECT / "fixtures/daemons"
        for row in map(json.loads, (folder / "files.jsonl").read_text().splitlines()):
            kind, name = row["file"].split("/")
            for dialect in {"debian", "cronie", "busybox", "supercronic"} & set(row):
                loaded = row[dialect]
                is_lost = loaded is None or (name != "empty" and "/bin/last" not in loaded)
                is_whole = name in {"clean", "macro", "leading-blanks", "latin-1-comment", "variable", "command-998"}
                if (is_lost or is_whole) and name != "unknown-user":
                    with self.subTest(dialect=dialect, file=row["file"]):
                        self.cronlint("--dialect", dialect, "--kind", kind, folder / "files" / row["file"],
                                      status=int(is_lost))
