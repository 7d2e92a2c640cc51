import json

from tests.support.program import ProgramTest


class NextTest(ProgramTest):
    def runs(self, *arguments, status=0):
        return self.cronlint("next", *arguments, status=status).stdout.split()

    def test_from_is_left_out_and_to_is_not(self):
        self.assertEqual(self.runs("--from", "2027-01-01T00:00:00Z", "--to", "2027-01-03", "@daily"),
                         ["2027-01-02T00:00:00+00:00", "2027-01-03T00:00:00+00:00"])

    def test_backwards_in_a_zone(self):
        self.assertEqual(self.runs("--previous", "--count", 1, "--tz", "Asia/Tokyo", "0 8 * * *"),
                         ["2027-01-01T08:00:00+09:00"])

    def test_it_prints_what_the_daemon_really_does(self):
        done = self.cronlint("next", "--dialect", "debian", "--count", 1, "0 0 * * 5#3", status=0)
        self.assertEqual(done.stdout, "2027-01-08T00:00:00+00:00\n")
        self.assertIn("every Friday", done.stderr)
        self.assertEqual(self.runs("--dialect", "cronie", "0 0 * * 5#3", status=1), [])
        self.assertEqual(self.runs("0 0 30 2 *"), [])

    def test_weekday_numbers_that_quartz_reads_otherwise_get_a_warning(self):
        for schedule, days in [("0 15 10 ? * 6#3", "third Friday"), ("0 15 10 ? * 2-6 2030", "Monday to Friday"),
                               ("0 15 10 ? * 6L", "last Friday")]:
            self.assertRegex(self.cronlint("next", schedule, status=0).stderr, f"warning: quartz [^,]*{days}")
            self.assertIn("--dialect quartz", self.cronlint("explain", schedule, status=0).stdout)
        for schedule in ["0 15 10 ? * FRI#3", "0 15 10 * * 6", "0 15 10 1 * ?", "15 10 * * 6 2030"]:
            self.assertEqual(self.cronlint("next", schedule, status=0).stderr, "", schedule)

    def test_a_random_time_is_a_window(self):
        self.assertEqual(self.runs("--dialect", "cronie", "--count", 1, "0~30 2 * * *"),
                         ["2027-01-01T02:00:00+00:00/2027-01-01T02:30:00+00:00"])

    def test_phrases(self):
        self.assertEqual(self.runs("--count", 1, "every monday at 09:00 in Asia/Tokyo"), ["2027-01-04T09:00:00+09:00"])
        self.runs("every blue moon", status=1)

    def test_bad_usage(self):
        for arguments in [["--tz", "/dev/zero"], ["--tz", "Mars/Base"], ["--from", "soon"], ["--count", "-1"]]:
            self.runs(*arguments, "@daily", status=2)


class ExplainTest(ProgramTest):
    def test_daemons_are_listed_only_where_they_disagree(self):
        plain = self.cronlint("explain", "0 9 * * 1-5", status=0).stdout
        self.assertTrue(plain.startswith("at 09:00, Monday to Friday\n"))
        self.assertNotIn("busybox", plain)
        self.assertRegex(self.cronlint("explain", "0 0 */2 * *").stdout, "busybox crond +at 00:00, on the even days")

    def test_it_says_how_it_read_six_fields(self):
        self.assertIn("second to day of week", self.cronlint("explain", "0 0 9 * * 1").stdout)
        self.assertIn("minute to year", self.cronlint("explain", "0 9 * * 1 2030").stdout)

    def test_json_has_the_ast(self):
        result = json.loads(self.cronlint("explain", "--format", "json", "0 24 * * 5#3", status=1).stdout)
        self.assertEqual(result["ast"]["dayOfWeek"]["items"],
                         [{"type": "nthWeekday", "weekday": 5, "nth": 3, "span": [9, 12]}])
        self.assertEqual(result["diagnostics"][0]["rule"], "value-out-of-range")

    def test_an_unquoted_schedule_gets_a_hint(self):
        self.write("notes", "")
        self.assertIn("quote the schedule", self.call("sh", "-c", "cronlint explain 0 9 * * 1", status=2).stderr)


class ConvertTest(ProgramTest):
    def convert(self, to, text, *options, status=0):
        done = self.cronlint("convert", *options, "--to", to, text, status=status)
        return done.stdout, done.stderr

    def test_both_ways(self):
        self.assertEqual(self.convert("cron", "every weekday at 07:15"), ("15 7 * * 1-5\n", ""))
        self.assertEqual(self.convert("phrase", "15 7 * * 1-5"), ("every weekday at 07:15\n", ""))

    def test_the_exact_answer_comes_first_unless_strict(self):
        self.assertEqual(self.convert("cron", "every day at 08:00, 20:00"), ("0 8,20 * * *\n", ""))
        self.assertIn("0 8,20 * * *", self.convert("cron", "every day at 08:00, 20:00", "--strict", status=1)[1])
        self.assertEqual(self.convert("phrase", "*/15 9-17 * * *"), ("every 15 min from 09:00 to 17:45\n", ""))

    def test_everyday_phrases(self):
        self.assertEqual(self.convert("cron", "tuesdays at 4pm"), ("0 16 * * 2\n", ""))
        self.convert("cron", "tuesdays at 4pm", "--strict", status=1)
        self.assertEqual(self.cronlint("next", "--count", "1", "4pm daily").stdout, "2027-01-01T16:00:00+00:00\n")
        self.assertIn("every hour, on the hour", self.cronlint("explain", "hourly", status=0).stdout)

    def test_no_phrase_fills_more_than_a_line(self):
        for command in [["convert", "--to", "phrase"], ["convert", "--strict", "--to", "phrase"], ["explain"]]:
            done = self.cronlint(*command, "*/7 * * * *", status=0)
            self.assertLess(max(map(len, (done.stdout + done.stderr).splitlines())), 200)

    def test_explain_takes_a_whole_job(self):
        self.assertIn("at 04:10", self.cronlint("explain", "10 4 * * * root cd /srv && make", status=0).stdout)
        self.cronlint("explain", "0 10 4 * * TUES", status=1)

    def test_warnings(self):
        self.assertIn("at 17:15", self.convert("phrase", "*/15 9-17 * * *", "--strict")[1])
        self.assertIn("not portable", self.convert("cron", "every month on the nearest weekday to 3rd at 07:00")[1])
        self.assertIn("time zone", self.convert("cron", "every day at 07:00 in Asia/Tokyo")[1])

    def test_what_cron_cannot_say(self):
        output, reason = self.convert("cron", "every 3 days at 07:00", status=1)
        self.assertEqual(output, "")
        self.assertIn("cron error", reason)


class TimelineTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.cron", "0 6 * * * /opt/one\n0 */6 * * * cd / && /opt/two\n*/5 12 * * 1 three\n@reboot four\n"
                             "CRON_TZ=Asia/Tokyo\n0 15 * * * five \x1b[2J \u5b9a\u671f" + "x" * 200 + "\n")

    def test_rows_and_load(self):
        rows = self.cronlint("timeline", "a.cron", env={"COLUMNS": "40"}, status=0).stdout.splitlines()
        self.assertEqual(rows[3:7], ["   1 one        .  .  |  .  .  .  .  .",
                                     "   2 two        |  .  |  .  |  .  |  .",
                                     "   3 three      .  .  .  .  .  .  .  .",
                                     "   4 four       (at start-up)"])
        self.assertIn("load            1     3     1     1", rows)

    def test_there_is_no_chart_of_nothing(self):
        self.write("empty/idle.cron", "# none\n")
        for path, status, reason in [("gone", 2, "cannot read"), ("empty", 0, "no job")]:
            done = self.cronlint("timeline", path, status=status)
            self.assertEqual((done.stdout, reason in done.stderr), ("", True))

    def test_it_fits_the_terminal(self):
        for width in [20, 33, 80, 200]:
            for span in [[], ["--week"]]:
                picture = self.cronlint("timeline", *span, "a.cron", env={"COLUMNS": str(width)}, status=0).stdout
                self.assertLessEqual(max(map(len, picture.splitlines())), width)
                self.assertNotIn("\x1b", picture)


class EnvironmentTest(ProgramTest):
    def test_tz_names_the_zone(self):
        for zone in ["Asia/Tokyo", ":Asia/Tokyo", "/usr/share/zoneinfo/Asia/Tokyo"]:
            done = self.cronlint("next", "--count", "1", "0 12 * * *", env={"TZ": zone}, status=0)
            self.assertEqual(done.stdout, "2027-01-01T12:00:00+09:00\n")

    def test_a_zone_that_cannot_be_loaded_is_not_taken_for_utc(self):
        for zone in ["Europe/Berln", "CET-1CEST", "/dev/zero"]:
            for command in [["next", "@daily"], ["explain", "@daily"], ["timeline", "."]]:
                self.assertIn("in TZ: unknown time zone", self.cronlint(*command, env={"TZ": zone}, status=2).stderr)
        self.cronlint("next", "--tz", "UTC", "@daily", env={"TZ": "Europe/Berln"}, status=0)
        self.cronlint("next", "every day at 09:00 in UTC", env={"TZ": "Europe/Berln"}, status=0)
        self.assertIn("(unknown zone", self.cronlint("timeline", text="CRON_TZ=JST-9\n@daily a\n").stdout)

    def test_a_malformed_source_date_epoch_is_refused(self):
        for epoch in ["2027-01-01", "12x", "-1", "1.5", " 1", "9" * 30]:
            done = self.cronlint("next", "@daily", env={"SOURCE_DATE_EPOCH": epoch}, status=2)
            self.assertIn("invalid SOURCE_DATE_EPOCH", done.stderr)
        self.cronlint("next", "@daily", env={"SOURCE_DATE_EPOCH": ""}, status=0)
