"""The dcron dialect, whose expected values were read in the daemon's source."""
from tests.support.program import CLEAN, ProgramTest


class DcronTest(ProgramTest):
    def dcron(self, *arguments, **options):
        return self.cronlint(*arguments, "--dialect", "dcron", **options)

    def rules(self, *arguments):
        return [rule for _, rule in self.findings("--dialect", "dcron", *arguments)]

    def test_cron_d_has_no_user_column_and_is_roots(self):
        self.write("cron.d/jobs", "".join(f"0 3 * * * /opt/job{number}\n" for number in range(300)).rstrip())
        self.assertEqual(self.rules("cron.d/jobs"), [])
        self.write("cron.d/jobs", "0 3 * * * root /opt/job\n")
        self.assertEqual(self.rules("cron.d/jobs"), ["unexpected-user"])

    def test_files_that_are_not_read(self):
        self.write("root/opt/job", "#!/bin/sh\n", 0o755)
        for path in ["etc/crontab", "etc/cron.d/a.b", "etc/cron.d/a+b", "etc/crontabs/root.txt"]:
            self.write("root/" + path, CLEAN)
        found = self.findings("--dialect", "dcron", "--root", "root")
        self.assertEqual(sorted(path.rsplit("/", 1)[1] for path, rule in found if rule == "ignored-file-name"),
                         ["a.b", "crontab", "root.txt"])

    def test_a_long_line_is_split(self):
        job = "0 3 * * * /opt/job ".ljust(1023, "x")
        self.dcron(text=job + "\n", status=0)
        self.assertIn("reads the rest as a new line", self.dcron(text=job + "x\n", status=1).stdout)

    def test_days_count_from_zero(self):
        self.assertIn("selects days 2, 4, 6", self.dcron(text="0 3 */2 * * /opt/job\n", status=0).stdout)

    def test_options_are_not_part_of_the_command(self):
        self.write("a.cron", "@daily ID=dump A=1 /opt/job\n")
        self.assertIn('"A=1 /opt/job"', self.dcron("list", "--format=json", "a.cron", status=0).stdout)

    def test_elapsed_time_has_no_run_times(self):
        for schedule, meaning in [("@daily", "a day after"), ("@monthly ID=a /opt/job", "30 days after"),
                                  ("* 2-4 * * * ID=a FREQ=1d /opt/job", "1d after")]:
            self.assertEqual(self.dcron("next", schedule, status=0).stdout, "")
            self.assertIn(meaning + " its last run", self.dcron("explain", schedule, status=0).stdout)

    def test_a_reading_that_versions_differ_on_says_so(self):
        for schedule in ["0 11 1,5 * mon", "0 11 1 6 *"]:
            self.assertIn("4.6 appears", self.dcron("next", schedule, status=0).stderr)
