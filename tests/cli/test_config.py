import json
import shutil

from tests.support.program import FAULTY, PROJECT, ProgramTest

LAST_DAY = "0 0 L * * /opt/job\n"


class ConfigTest(ProgramTest):
    def test_what_users_have_stored_still_opens(self):
        for stored in (PROJECT / "fixtures/stored").iterdir():
            folder = shutil.copytree(stored, self.folder / stored.name)
            lines = self.cronlint(cwd=folder, status=1).stdout.splitlines()
            found = [f"{line.split(': ')[0]} {line.split(': ')[1]} {line.rsplit(' ', 1)[1]}" for line in lines]
            self.assertEqual(found, (stored / "expected").read_text().splitlines())

    def test_the_nearest_configuration_holds_and_options_win(self):
        self.write(".cronlint.toml", 'dialect = "debian"\n')
        self.write("sub/.cronlint.toml", 'dialect = "supercronic"\n')
        self.write("a.cron", LAST_DAY)
        self.write("sub/deep/a.cron", LAST_DAY)
        self.assertEqual(self.findings(), [("a.cron", "unsupported-syntax")])
        self.assertEqual(self.findings("--config", "sub/.cronlint.toml"), [])
        self.assertEqual({rule for _, rule in self.findings("--no-config")}, {"non-portable"})
        self.assertEqual(len(self.findings("--dialect", "cronie")), 2)

    def test_a_mistake_stops_the_check(self):
        self.write("a.cron", FAULTY)
        self.write(".cronlint.toml", 'dialekt = "debian"')
        self.assertIn(".cronlint.toml:1:1: unknown key", self.cronlint(status=2).stderr)
        self.assertIn("bashism", self.cronlint("rules", status=2).stdout)

    def test_a_custom_rule_is_like_any_other(self):
        self.write("sub/.cronlint.toml", '[[custom]]\nname = "no-rm"\nmessage = "use trash"\nprogram = "rm"\n')
        self.write("sub/a.cron", "@daily rm /a\n# cronlint: disable-next-line=no-rm\n@daily rm /b\n")
        self.write("b.cron", "@daily rm /a\n")
        self.assertEqual(self.cronlint(status=0).stdout, "sub/a.cron:1:8: warning: use trash [no-rm]\n")
        self.assertEqual(self.findings("--disable", "no-rm", status=0), [])
        self.assertIn("unknown rule 'no-rn'", self.cronlint("--disable", "no-rn", status=2).stderr)
        self.assertRegex(self.cronlint("rules", "custom", cwd=self.folder / "sub").stdout, r"^no-rm +custom +warning")
        (run,) = json.loads(self.cronlint("--format", "sarif").stdout)["runs"]
        self.assertEqual(run["tool"]["driver"]["rules"][run["results"][0]["ruleIndex"]]["id"], "no-rm")
