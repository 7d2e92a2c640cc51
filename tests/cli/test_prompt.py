"""What a person gets at the prompt, also for a wrong guess."""
import json
import unicodedata

from tests.support.program import CLEAN, FAULTY, ProgramTest


class PromptTest(ProgramTest):
    def test_a_guess_that_is_clear_is_done(self):
        self.write("a.cron", CLEAN)
        for words, answer in [(["help"], "Usage:"), (["help", "next"], "Example: cronlint next"),
                              (["version"], "cronlint 0."), (["*/5 * * * *"], "every 5 minutes"),
                              (["explain", "a.cron"], "NEXT RUN"), (["explain", "bashism"], "Bad:"),
                              (["next", "--tz", "utc", "@daily"], "+00:00"),
                              (["next", "--tz", "tokyo", "@daily"], "+09:00")]:
            self.assertIn(answer, self.cronlint(*words, status=0).stdout)

    def test_any_other_is_told_what_to_type(self):
        for words, answer in [(["explian", "--tz", "UTC", "@daily"], "did you mean 'explain'"),
                              (["lint", "."], "did you mean 'check'"), (["0", "9", "a", "*", "*"], "in quotes"),
                              (["next", "--tz", "Europe/Berln", "@daily"], "did you mean 'Europe/Berlin'")]:
            self.assertIn(answer, self.cronlint(*words, status=2).stderr)

    def test_a_file_beats_a_guess(self):
        for name in ["help", "lint", "@daily"]:
            self.write(name, FAULTY)
            self.assertEqual(self.findings(name, status=1), [(name, "value-out-of-range")])

    def test_next_as_json(self):
        for schedule, status in [("0 3 * * *", 0), ("mondays at noon", 0), ("61 * * * *", 1)]:
            told, explained = (json.loads(self.cronlint(command, "--format", "json", schedule, status=status).stdout)
                               for command in ["next", "explain"])
            self.assertEqual(len(told["runs"]), 0 if status else 5)
            self.assertEqual(told, {key: explained[key] for key in told})

    def test_all_rules_and_the_failing_level(self):
        self.write("a.cron", "* * * * * /opt/job\n")
        self.assertIn(("a.cron", "minimum-interval"), self.findings("--enable", "all", status=0))
        self.assertEqual(self.findings("--disable", "all", "--enable", "missing-lock"), [("a.cron", "missing-lock")])
        self.write(".cronlint.toml", 'fail-on = "warning"\n')
        self.cronlint("--enable", "all", status=1)
        self.cronlint("--enable", "all", "--fail-on", "error", status=0)

    def test_it_fits_the_terminal_with_the_caret_under_the_fault(self):
        self.write("a.cron", "# hourly\n0 2 * * * /opt/job " + "\u5b9a\u0301x" * 80 + " date +%F " + "y" * 200 + "\n")

        def cells(text):
            return sum(0 if unicodedata.combining(each) else 2 if each == "\u5b9a" else 1 for each in text)
        for width in [44, 80, 120]:
            for words in [["--format", "rich"], ["rules"], ["rules", "minimum-interval"]]:
                lines = self.cronlint(*words, env={"COLUMNS": str(width)}).stdout.splitlines()
                self.assertLessEqual(max(map(cells, lines)), width, words)
            lines = self.cronlint("--format", "rich", env={"COLUMNS": str(width)}).stdout.splitlines()
            (row,) = [index for index, line in enumerate(lines) if "+%F" in line]
            self.assertEqual(cells(lines[row][:lines[row].index("%")]), lines[row + 1].index("^"))

    def test_display_width_follows_unicode(self):
        for character, width in [("\u0901", 0), ("\u1ab0", 0), ("\U0001fae0", 2), ("\u2b50", 2), ("\u3248", 1)]:
            done = self.cronlint("--column-unit", "display", "--kind", "user", text=f"@daily a{character}+%F\n")
            self.assertIn(f":1:{10 + width}: error: unescaped", done.stdout)
