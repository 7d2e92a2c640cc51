import json

from tests.support.program import PROJECT, ProgramTest

MEASURED = PROJECT / "fixtures/daemons/bsd"
STATUSES = {"fine": [0], "error": [1], "-": [0, 1]}
JOB = "0 2 * * * root /opt/job\n"


class BsdTest(ProgramTest):
    def check(self, dialect, text, kind="user"):
        return self.cronlint("--quiet", "--dialect", dialect, "--kind", kind, "-", text=text).stdout

    def test_every_measured_file(self):
        rows = [json.loads(line) for line in (MEASURED / "files.jsonl").read_text().splitlines()]
        self.assertEqual(len(rows), 136)
        for dialect in ["freebsd", "openbsd", "macos"]:
            for row in rows:
                path = MEASURED / row["file"]
                done = self.cronlint("--dialect", dialect, "--kind", path.parent.name, path)
                self.assertIn(done.returncode, STATUSES[row[dialect]["verdict"]], (dialect, row["file"], done.stdout))

    def test_what_a_fault_costs(self):
        for dialect, kind, text, words in [
                ("freebsd", "user", "60,30 2 * * * a\n", "logs an error and runs this at 02:30"),
                ("freebsd", "user", ";0 2 * * * a\n", "may take the rest of the line for a job"),
                ("macos", "system", "0 2 * * * root\n" + JOB, "drops this line and the next"),
                ("openbsd", "user", "60 2 * * * a\n", "ignores a user's whole file"),
                ("macos", "user", f"0 2 * * * /{'a' * 999}\n", "runs only the start"),
                ("generic", "user", "@300 a\n", "only freebsd cron has it"),
                ("generic", "user", "@daily -s a\n", "[missing-command]")]:
            self.assertIn(words, self.check(dialect, text, kind))

    def test_each_has_its_own_shell_and_path(self):
        for command, faulty in [("a &> /log", "freebsd openbsd"), ("[[ -f /a ]] && b", "freebsd"),
                                ("a &>> /log", "freebsd openbsd macos"), ("sysctl -a", "macos")]:
            systems = [each for each in ["freebsd", "openbsd", "macos"] if self.check(each, f"@daily {command}\n")]
            self.assertEqual(" ".join(systems), faulty, command)

    def test_freebsd_at_clock_changes(self):
        for schedule, day, times in [("30 2 * * *", "2027-03-28", ["03:30+02"]),
                                     ("15,45 2 * * *", "2027-03-28", ["03:15+02"]),
                                     ("30 1,2 * * *", "2027-03-28", ["01:30+01"]),
                                     ("30 2 * * *", "2027-10-31", ["02:30+02"]),
                                     ("30 2,3 * * *", "2027-10-31", ["02:30+02", "02:30+01", "03:30+01"])]:
            done = self.cronlint("next", "--dialect", "freebsd", "--tz", "Europe/Berlin", "--from", day,
                                 "--to", f"{day}T12:00", schedule, status=0)
            self.assertEqual([run[11:16] + run[19:22] for run in done.stdout.split()], times, schedule)

    def test_intervals_and_random_starts(self):
        self.assertIn("300 seconds after each run", self.cronlint("explain", "--dialect", "freebsd", "@300").stdout)
        runs = self.cronlint("next", "--dialect", "openbsd", "--count", "2", "0~59/20 3 * * *", status=0).stdout
        self.assertEqual(runs.split()[1], "2027-01-01T03:20:00+00:00/2027-01-01T03:39:00+00:00")

    def test_images_are_detected_and_their_folders_known(self):
        for image, sign, spool, expected in [
                ("f", "bin/freebsd-version", "var/cron/tabs", [("usr/local/etc/cron.d/a.bak", "ignored-file-name")]),
                ("o", "usr/sbin/rcctl", "var/cron/tabs",
                 [("etc/cron.d/a", "ignored-file-name"), ("var/cron/tabs/root", "file-permissions")]),
                ("m", "System/Library/CoreServices/SystemVersion.plist", "usr/lib/cron/tabs",
                 [("etc/cron.d/a", "ignored-file-name")])]:
            for name in [sign, "usr/sbin/cron", "opt/job"]:
                self.write(f"{image}/{name}", "", 0o755)
            self.write(f"{image}/etc/passwd", "root:*:0:0::/root:/bin/sh\n")
            for name in ["etc/cron.d/a", "usr/local/etc/cron.d/a.bak"]:
                self.write(f"{image}/{name}", JOB)
            self.write(f"{image}/{spool}/root", "@daily /opt/job\n", 0o666)
            self.assertEqual(sorted((name[2:], rule) for name, rule in self.findings("--root", image)), expected)
            self.assertIn(f"{spool}/root", self.cronlint("list", "--root", image).stdout)
