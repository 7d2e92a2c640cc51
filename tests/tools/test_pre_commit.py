import json
import os
import shutil

from tests.support.program import CLEAN, FAULTY, FIXABLE, FIXED, PROJECT, ProgramTest

HOOK = PROJECT / "linter/hook/cronlint-hook"


class PreCommitTest(ProgramTest):
    def use_hook(self, hook, *arguments, **settings):
        """A copy of this checkout, so that what is not committed yet is tested too."""
        source = self.folder / "cronlint"
        if not source.exists():
            for name in ["core", "rules", "linter"]:
                shutil.copytree(PROJECT / name, source / name, ignore=shutil.ignore_patterns("node_modules"))
            for name in ["CMakeLists.txt", ".pre-commit-hooks.yaml"]:
                shutil.copy(PROJECT / name, source)
            for command in [["init"], ["add", "."], ["commit", "-m", "Release"]]:
                self.git(*command, cwd=source)
        revision = self.git("rev-parse", "HEAD", cwd=source).stdout.strip()
        hooks = [{"id": hook, "args": arguments, **settings}]
        repository = {"repo": source.as_uri(), "rev": revision, "hooks": hooks}
        self.write("user/.pre-commit-config.yaml", json.dumps({"repos": [repository]}))
        self.git("init", cwd=self.folder / "user")
        self.call("pre-commit", "install", cwd=self.folder / "user", status=0)

    def commit(self, status):
        self.git("add", ".", cwd=self.folder / "user")
        done = self.git("commit", "-m", "Jobs", cwd=self.folder / "user", status=status, start_new_session=True)
        return done.stdout + done.stderr

    def test_the_hook_builds_itself_once_and_blocks_a_commit(self):
        self.write("bin/cronlint", "#!/bin/sh\necho revision 1-2\n", 0o755)
        self.environment["PATH"] = f"{self.folder / 'bin'}:{os.environ['PATH']}"
        self.use_hook("cronlint")
        # Enough files for pre-commit to start the hook several times at once.
        for number in range(16):
            self.write(f"user/{number}.cron", CLEAN)
        self.write("user/cron.d/jobs", "* 3 * * * root /opt/job\n")
        output = self.commit(1)
        self.assertIn("cron.d/jobs:1:1: warning", output)
        self.assertEqual(output.count("building on first use"), 1)
        self.write("user/cron.d/jobs", "0 3 * * * root /opt/job\n")
        self.assertIn("Passed", self.commit(0))

    def test_the_hook_takes_an_installed_program_of_its_revision(self):
        self.write("a.cron", FIXABLE)
        self.assertIn("fixed a.cron line 1: ", self.call(HOOK, "--fix", "a.cron", status=0).stderr)
        self.assertFalse((self.folder / ".cache").exists())

    def test_the_hook_speaks_to_the_terminal_and_outlives_a_dead_lock(self):
        revision = self.call(HOOK.with_name("source-revision")).stdout.strip()
        self.write(f".cache/cronlint/{revision}/build.log", "").with_name("lock").symlink_to("999999999")
        self.write("bin/cmake", "#!/bin/sh\nexit 1\n", 0o755)
        done = self.call("script", "-qec", f"{HOOK} > /dev/null 2>&1", "/dev/null", status=2,
                         env={"PATH": f"{self.folder / 'bin'}:{os.environ['PATH']}"})
        self.assertIn("building on first use", done.stdout)

    def test_the_hook_names_a_missing_package(self):
        self.write("bin/dpkg-query", "#!/bin/sh\n/usr/bin/dpkg-query \"$@\" | grep -v spdlog\n", 0o755)
        self.write("bin/cmake", "#!/bin/sh\necho CMake Error: no spdlog\nexit 1\n", 0o755)
        path = f"{self.folder / 'bin'}:{os.environ['PATH']}"
        done = self.call("busybox", "sh", HOOK, env={"PATH": path}, status=2, start_new_session=True)
        self.assertIn("CMake Error: no spdlog", done.stderr)
        self.assertIn("apt-get install libspdlog-dev\n", done.stderr)

    def test_the_system_hook_selects_as_a_walk_does_and_fixes(self):
        self.use_hook("cronlint-system", "--fix")
        self.write("user/.cronlint.toml", 'exclude = ["old/**"]\ninclude = ["jobs"]\n')
        for name in ["old/a.cron", "crontab.yml", "pam.d/cron"]:
            self.write(f"user/{name}", FAULTY)
        self.write("user/notes.txt", "To mend:\n" + FAULTY)
        self.write("user/script.cron", "#!/bin/sh\nexit\n")
        names = ["crontab", "a.cron.j2", "x/crontabs/root", "mycron", "jobs"]
        paths = [self.write(f"user/{name}", FIXABLE) for name in names]
        self.assertIn("files were modified", self.commit(1))
        self.assertEqual([path.read_text() for path in paths], [FIXED] * len(names))
        self.assertIn("Passed", self.commit(0))

    def test_a_file_that_the_user_names_is_checked(self):
        self.use_hook("cronlint-system", files="^notes")
        self.write("user/notes.txt", "To mend:\n" + FAULTY)
        self.assertIn("notes.txt:2:1: error", self.commit(1))
