import json

from tests.support.program import CLEAN, FAULTY, ProgramTest


class ListTest(ProgramTest):
    def test_json(self):
        self.write("cron.d/a", "@reboot root /opt/a\nCRON_TZ=Asia/Tokyo\n0 3 * * * app /opt/b\n"
                               "60 3 * * * app /opt/c\n{{ m }} 3 * * * app /opt/d\n")
        self.write("empty.cron", "")
        listed = json.loads(self.cronlint("list", "--format", "json", "--dialect", "fedora", status=0).stdout)
        file, empty = listed["files"]
        self.assertEqual({**file, "jobs": None}, {"file": "cron.d/a", "source": "crontab", "dialect": "cronie",
                                                  "kind": "system", "reason": "--dialect says so", "jobs": None})
        self.assertEqual(file["jobs"][1], {"line": 3, "schedule": "0 3 * * *", "description": "at 03:00, every day",
                                           "next": "2027-01-01T18:00:00+00:00", "user": "app", "command": "/opt/b"})
        self.assertEqual([(job["description"], job["next"]) for job in file["jobs"] if job["line"] != 3],
                         [("at start-up", None), (None, None), (None, None)])
        self.assertEqual(empty["jobs"], [])

    def test_the_table_fits_and_cannot_steer_a_terminal(self):
        self.write("a.cron", "1,7,19,23,41 1,5,9 1-7 1,4,7 * root /opt/\x1b[2J" + "\u65e5" * 100 + "\n")
        for width in [60, 80, 140]:
            table = self.cronlint("list", env={"COLUMNS": str(width)}, status=0).stdout
            self.assertLessEqual(max(len(line) + line.count("\u65e5") for line in table.splitlines()), width)
            self.assertNotIn("\x1b", table)

    def test_an_image(self):
        self.write("image/usr/sbin/cron", "", 0o755)
        self.write("image/etc/cron.daily/runs", "#!/bin/sh\n", 0o755)
        self.write("image/etc/cron.daily/skipped.sh", "#!/bin/sh\n", 0o755)
        self.write("image/var/spool/cron/crontabs/alice", CLEAN, 0o600)
        table = self.cronlint("list", "--root", "image", status=0).stdout
        self.assertIn("scripts: runs, skipped.sh (does not run)", table)
        self.assertRegex(table, r"1 +alice +Sat 2027-01-02 00:00 +at 00:00, every day +/opt/job")

    def test_it_hides_no_file_and_says_when_there_is_nothing(self):
        self.assertIn("no crontab found", self.cronlint("list", status=0).stderr)
        self.write("list", FAULTY)
        self.assertEqual(self.findings("list", status=1), [("list", "value-out-of-range")])
