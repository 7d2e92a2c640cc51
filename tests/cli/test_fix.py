import os
import resource

from tests.support.program import FAULTY, FIXABLE, FIXED, PROJECT, ProgramTest


class FixTest(ProgramTest):
    def test_only_what_is_fixed_changes(self):
        rest = b"# caf\xe9 \t\n* 3 * * * a\n"
        path = self.write("a.cron", rest + FIXABLE.encode())
        self.cronlint("--fix", status=0)
        self.assertEqual(path.read_bytes(), rest + FIXED.encode())
        self.cronlint("--fix", "--unsafe-fixes", status=0)
        self.assertIn(b"\n0 3 * * * a\n", path.read_bytes())

    def assert_only_unsafely_fixed(self, name, text, *arguments):
        path = self.write(name, text)
        self.cronlint("--fix", *arguments)
        self.assertEqual(path.read_bytes().decode(), text)
        self.cronlint("--unsafe-fixes", *arguments)
        self.assertNotEqual(path.read_bytes().decode(), text)

    def test_a_file_that_is_not_plainly_a_crontab_gets_no_safe_fix(self):
        self.assert_only_unsafely_fixed("settings", "A=1\r\nB=2\r\n", "settings")

    def test_only_a_stated_daemon_makes_a_fix_safe(self):
        job = "0 3 * * * root date '+%F'\n"
        self.write("Dockerfile", "FROM debian:12\nRUN apt-get install -y cron\nCOPY jobs /etc/cron.d/\n")
        self.assert_only_unsafely_fixed("jobs", job, ".")
        for start, configuration in [("# cronlint: dialect=debian\n", ""), ("", 'dialect = "debian"')]:
            self.write(".cronlint.toml", configuration)
            path = self.write("jobs", start + job)
            self.cronlint("--fix", ".", status=0)
            self.assertIn("+\\%F", path.read_text())

    def test_a_file_that_a_command_edits_gets_no_safe_fix(self):
        self.write("Dockerfile", "FROM debian\nCOPY jobs /tmp/\nRUN sed -i s/opt/srv/ /tmp/jobs && crontab /tmp/jobs\n")
        self.assert_only_unsafely_fixed("jobs", FIXABLE, "jobs")
        for name, text in [("deploy.sh", "sed s/opt/srv/ jobs | ssh web crontab -\n"),
                           ("Makefile", "install:\n\tperl -pe 's/T.*s/1/' jobs | crontab -\n")]:
            self.write("Dockerfile", "")
            installer = self.write(name, text)
            self.assert_only_unsafely_fixed("jobs", FIXABLE, "jobs")
            installer.unlink()

    def test_text_that_something_else_depends_on_gets_no_safe_fix(self):
        workflow = "on:\n  schedule:\n    - cron: '0 3 * * 1-5,3'\njobs:\n  a:\n    if: "
        write_job = "echo '0 3 * * 0,7 root /opt/a' >> /etc/crontab\n"
        for name, text in [
                (".github/workflows/a.yml", workflow + "github.event.schedule == env.NIGHT\n"),
                (".github/workflows/c.yml", workflow + "true\n    uses: ./.github/workflows/a.yml\n"),
                ("a/guard.sh", "grep -q '^0 3 \\* \\* 0,7' /etc/crontab || " + write_job),
                ("b/edit.sh", write_job + "sed -i 's/,. root/ alice/' /etc/crontab\n"),
                ("c/pattern.sh", "crontab -l | grep -qE '[0-9],7' || " + write_job),
                ("d/variable.sh", "DAYS=0,7\necho \"0 3 * * $DAYS root /opt/a\" >> /etc/crontab\n"),
                ("value.yml", "a: &days '0,7'\nb:\n- cron: {name: a, minute: 0, weekday: *days, job: /opt/a}\n"),
                ("task.yml", "- cron: &task\n    minute: 0\n    weekday: 0,7\n    job: /opt/a\n- other: *task\n")]:
            with self.subTest(name):
                self.assert_only_unsafely_fixed(name, text, name)
        for name, text in [(".github/workflows/b.yml", workflow + "true\n"),
                           ("other.sh", "# On 0,7\ngrep -q /opt/a /etc/crontab || " + write_job)]:
            self.write(name, text)
            self.assertIn("fixed " + name, self.cronlint("--fix", name).stderr)

    def test_a_script_nearby_may_look_for_a_job(self):
        self.write("uninstall.sh", "crontab -l | grep -vi 'tues /opt' | crontab -\n")
        self.assert_only_unsafely_fixed("install.sh", f"echo '{FIXABLE.strip()}' | crontab -\n", "install.sh")

    def test_mode_owner_and_links_stay(self):
        path = self.write("real/jobs", FIXABLE, 0o640)
        if os.geteuid() == 0:
            os.chown(path, 1234, 4321)
        before = path.stat()
        (self.folder / "link").symlink_to(path)
        self.cronlint("--fix", "link", status=0)
        after = path.stat()
        self.assertEqual((after.st_mode, after.st_uid, after.st_gid), (before.st_mode, before.st_uid, before.st_gid))
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertEqual((path.read_text(), os.listdir(path.parent)), (FIXED, ["jobs"]))

    def test_a_failed_write_leaves_the_original(self):
        path = self.write("jobs/a.cron", FIXABLE)
        done = self.cronlint("--fix", status=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5)))
        self.assertIn("cannot write the fixes", done.stderr)
        program, as_user = self.unprivileged()
        path.parent.chmod(0o555)
        self.assertIn("Permission denied", self.call(program, "--fix", path, status=2, **as_user).stderr)
        path.parent.chmod(0o755)
        os.link(path, self.folder / "second")
        self.assertIn("hard links", self.cronlint("--fix", status=2).stderr)
        self.assertEqual((path.read_text(), os.listdir(path.parent)), (FIXABLE, ["a.cron"]))

    def test_a_spool_file_is_not_rewritten(self):
        path = self.write("var/spool/cron/crontabs/root", FIXABLE, 0o600)
        for arguments in [["--root", "."], [path]]:
            advice = self.cronlint("--fix", *arguments, status=2).stderr
            self.assertIn("not rewritten in place", advice)
            self.assertNotIn("crontab -", advice)
        self.assertEqual(path.read_text(), FIXABLE)

    def test_standard_input_is_filtered(self):
        done = self.cronlint("--fix", text=FIXABLE + FAULTY, status=1)
        self.assertEqual(done.stdout, FIXED + FAULTY)
        self.assertIn("<stdin>:2:1: error", done.stderr)

    def test_on_a_failure_the_input_comes_out_unchanged(self):
        self.write("bad.toml", "nonsense")
        for arguments in [["--config", "bad.toml"], ["--dialect", "nonsense"], ["--nonsense"], ["-", "bad.toml"]]:
            self.assertEqual(self.cronlint("--fix", *arguments, text=FIXABLE, status=2).stdout, FIXABLE)
        for text in [FIXABLE + "#" * 2**21, FIXABLE * 2**21]:
            self.assertTrue(self.cronlint("--fix", text=text, status=2).stdout == text)

    def test_no_slip_of_the_hand_leaves_the_pipe_empty(self):
        self.write("debian/rules", "")
        for line in ["--fxi -", "--fxi", "-fix -", "-f -", "fix -", "--Fix", "--fix=yes -", "--unsafe -", "--fix _",
                     "\u2013fix", "--fix --dialect -", "--fix --dialect debian --enable bashims", "next --fix -",
                     "--fix --root gone -", "--fix --help", "--fix --version -", "--fxi /dev/stdin"]:
            self.assertEqual(self.cronlint(*line.split(), text=FIXABLE).stdout, FIXABLE, line)
        self.assertEqual(self.cronlint("--fix", text=FIXABLE, env={"SOURCE_DATE_EPOCH": "x"}).stdout, FIXABLE)
        self.assertEqual(self.cronlint("--fix", "/dev/stdin", text=FIXABLE, status=0).stdout, FIXED)
        for line in ["--fromat json -", "--fxi debian", "--diff --fxi -"]:
            self.assertEqual(self.cronlint(*line.split(), text=FIXABLE, status=2).stdout, "", line)

    def test_git_applies_the_diff(self):
        self.git("init")
        sources = {path.name: path.read_bytes() for path in (PROJECT / "fixtures/rules").glob("*.cron")}
        sources.update({"a b.cron": FIXABLE.encode(), 'q"\n\u00e9.cron': FIXABLE.encode(), "cr.cron": b"@daily a\r",
                        "wide.cron": FIXABLE.encode("utf-16"), "far.cron": (FIXABLE + "#\n" * 9 + FIXABLE).encode()})
        for name, content in sources.items():
            self.write(f"patched/{name}", content)
            self.write(f"fixed/{name}", content)
        diff = self.cronlint("--diff", "--unsafe-fixes", *(f"patched/{name}" for name in sources), status=1).stdout
        self.assertEqual((self.folder / "patched/a b.cron").read_text(), FIXABLE)
        self.git("apply", text=diff)
        self.cronlint("--unsafe-fixes", *(f"fixed/{name}" for name in sources))
        self.call("diff", "-r", "patched", "fixed", status=0)
        self.assertEqual((self.folder / "patched/wide.cron").read_text(), FIXED)

    def test_a_diff_of_files_outside_the_current_folder_applies(self):
        for top in ["checkout", "plain/a"]:
            self.git("init", "checkout")
            paths = [self.write(top.split("/")[0] + name, FIXABLE) for name in ["/a/x.cron", "/a/b/y.cron"]]
            done = self.cronlint("--diff", "../x.cron", "y.cron", cwd=paths[1].parent, status=1)
            self.assertIn(f"apply the patch in {self.folder / top}\n", done.stderr)
            self.git("apply", text=done.stdout, cwd=self.folder / top)
            self.assertEqual([path.read_text() for path in paths], [FIXED, FIXED])

    def test_a_link_to_an_unchanged_file_elsewhere_does_not_move_the_patch(self):
        self.write("project/a.cron", FIXABLE)
        (self.folder / "project/python").symlink_to(self.write("bin/python", ""))
        self.assertIn("+++ b/a.cron\n", self.cronlint("--diff", ".", cwd=self.folder / "project").stdout)
