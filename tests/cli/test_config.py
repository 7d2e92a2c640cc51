import shutil

from tests.support.program import FAULTY, PROJECT, ProgramTest

LAST_DAY = "0 0 L * * /opt/job\n"


class ConfigTest(ProgramTest):
    def test_what_users_have_stored_still_opens(self):
        stored = PROJECT / "fixtures/stored/version-1"
        shutil.copytree(stored, self.folder, dirs_exist_ok=True)
        lines = self.cronlint(status=1).stdout.splitlines()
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

    def test_a_mistake_has_a_position_and_a_suggestion(self):
        self.write("a.cron", FAULTY)
        for text, message in [
                ('\ndialekt = "debian"', ":2:1: unknown key 'dialekt'; did you mean 'dialect'?"),
                ('dialect = "debain"', ":1:11: unknown dialect 'debain'; did you mean 'debian'?"),
                ('[rules]\nbashims = "off"', ":2:1: unknown rule 'bashims'; did you mean 'bashism'?"),
                ("[rules]\nbashism = false", ":2:11: expected a string"),
                ("[rules]\nmissing-lock = { minuts = 1 }", "did you mean 'minutes'?"),
                ("[rules]\nmissing-lock = { minutes = -1 }", "expected a whole number"),
                ('exclude = "old"', ":1:11: expected a list"),
                ('timezone = "/dev/zero"', ":1:12: unknown time zone"),
                ('[[overrides]]\nkind = "user"', "expected 'files'"),
                ("version = 2", "unknown version"),
                ("a." * 100000 + "a = 1", "too large"),
                ("dialect = ", ":1:")]:
            self.write(".cronlint.toml", text)
            self.assertIn(message, self.cronlint(status=2).stderr)
