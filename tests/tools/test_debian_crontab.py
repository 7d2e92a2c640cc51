"""Compares seeded random files with Debian's own parser, through the dry run of crontab(1)."""
import random

from tests.support.program import TOOLS, ProgramTest

RANGES = [(0, 59), (0, 23), (1, 31), (1, 12), (0, 7)]
ODD_TEXT = list("*,-/#?~LW@=\"'\\%: \t\r\x000179xX") + ["\u00a0", "\u2013", "mon", "jan", "\n", "99", "\ufeff", "\f"]


def plain_item(chance, low, high):
    first = chance.randint(low, high)
    last = chance.randint(first, high)
    return chance.choice([f"{first}", f"{first}-{last}", f"{first}-{last}/2", f"*/{chance.randint(1, high)}"])


def plain_line(chance):
    fields = [chance.choice(["*", ",".join(plain_item(chance, *bounds) for _ in range(chance.randint(1, 2)))])
              for bounds in RANGES]
    job = " ".join(fields) + " /bin/job"
    return chance.choice([job, job, job, "@daily /bin/job -x", "# note", "", 'NAME="a b"', "NAME = value", "N=''"])


def damage(chance, text):
    for _ in range(chance.randint(1, 2)):
        place = chance.randrange(len(text) + 1)
        text = text[:place] + chance.choice(ODD_TEXT + [""] * 5) + text[place + chance.randint(0, 1):]
    return text


class DebianCrontabTest(ProgramTest):
    def is_refused(self, text):
        done = self.call(TOOLS / "cron/usr/bin/crontab", "-n", self.write("sample", text))
        self.assertRegex(done.stdout + done.stderr, "successfully checked|can't install|too long", repr(text[:200]))
        return done.returncode != 0

    def has_error(self, text):
        return self.cronlint("--dialect", "debian", "--kind", "user", text=text).returncode == 1

    def test_what_it_refuses_is_an_error(self):
        chance = random.Random(1)
        refused = 0
        for _ in range(1500):
            text = damage(chance, "".join(plain_line(chance) + "\n" for _ in range(chance.randint(1, 2))))
            if self.is_refused(text):
                refused += 1
                with self.subTest(text=text):
                    self.assertTrue(self.has_error(text))
        self.assertGreater(refused, 300)

    def test_odd_lines_that_it_refuses(self):
        for text in ["@daily *bin/job\n", "A= \f'\n", "NA\rME=1\n", "@dai@ly /bin/job\n"]:
            self.assertEqual((self.is_refused(text), self.has_error(text)), (True, True), repr(text))

    def test_plain_files_pass_both(self):
        chance = random.Random(2)
        for _ in range(50):
            text = "".join(plain_line(chance) + "\n" for _ in range(20))
            self.assertEqual((self.is_refused(text), self.has_error(text)), (False, False), text)

    def test_limits(self):
        for text in ["@daily " + "x" * size + "\n" for size in (998, 999)] + ["#\n" * size for size in (10000, 10001)]:
            self.assertEqual(self.has_error(text), self.is_refused(text), len(text))
