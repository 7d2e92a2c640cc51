"""Runs the built program as a user would, in a scratch folder."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ["CRONLINT"])
TOOLS = PROJECT / "build/tools"

FAULTY = "60 0 * * * /opt/job\n"
CLEAN = "0 0 * * * /opt/job\n"
FIXABLE, FIXED = "0 9 * * Tues /opt/job\n", "0 9 * * Tue /opt/job\n"
# A tab, an accent and an emoji stand before the fault, so that every column unit counts differently.
BEFORE_FAULT = "0 2 * * *\techo \u00e9\U0001F600 "
TRICKY = "# first\n" + BEFORE_FAULT + "%F\n"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.environment = {
            "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}",
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "TZ": "UTC",
            "SOURCE_DATE_EPOCH": "1798761600",  # 2027-01-01
            "GIT_CONFIG_NOSYSTEM": "1",
        }

    def write(self, name, content, mode=0o644):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        path.chmod(mode)
        return path

    def call(self, *command, text=None, status=None, env=None, **options):
        """Output comes back as text, with its line endings and stray bytes kept."""
        options = {"cwd": self.folder, "timeout": 600, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        if text is None:
            options.setdefault("stdin", subprocess.DEVNULL)
        else:
            options["input"] = text.encode(errors="surrogateescape")
        done = subprocess.run([str(word) for word in command], env={**self.environment, **(env or {})}, **options)
        done.stdout = (done.stdout or b"").decode(errors="surrogateescape")
        done.stderr = (done.stderr or b"").decode(errors="surrogateescape")
        if status is not None:
            self.assertEqual(done.returncode, status, (done.stdout + done.stderr)[-3000:])
        return done

    def cronlint(self, *arguments, **options):
        return self.call(PROGRAM, *arguments, **options)

    def git(self, *arguments, status=0, **options):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        return self.call("git", *identity, *arguments, status=status, **options)

    def findings(self, *arguments, **options):
        """The file and the rule of each diagnostic."""
        lines = self.cronlint(*arguments, **options).stdout.splitlines()
        return [(line.split(":")[0], line.rsplit("[", 1)[1][:-1]) for line in lines]

    def unprivileged(self):
        """A copy of the program, and the options that run it as a user whom file modes bind."""
        self.folder.chmod(0o755)
        program = self.write("program", PROGRAM.read_bytes(), 0o755)
        return program, {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
