"""The set-up that ./dev does, against a stand-in for apt-get."""
from tests.support.program import PROJECT, ProgramTest

FAILS_ONCE = """#!/bin/sh
echo try >> tries
[ "$(wc -l < tries)" -gt 1 ] && exit 0
echo "E: $1" >&2
exit 100
"""


class AptLock(ProgramTest):
    def tries_after(self, error, status):
        stand_in = self.write("fails-once", FAILS_ONCE, 0o755)
        done = self.call("sh", "-c", '. "$0" && with_apt_lock "$@"', PROJECT / "linter/packaging/packages.sh",
                         stand_in, error, status=status)
        self.assertEqual(done.stdout, "")
        self.assertIn(error, done.stderr)
        return (self.folder / "tries").read_text().count("try")

    def test_a_held_lock_is_waited_for(self):
        self.assertEqual(self.tries_after("Could not get lock /var/lib/apt/lists/lock", status=0), 2)

    def test_any_other_failure_is_final(self):
        self.assertEqual(self.tries_after("Unable to locate package", status=100), 1)
