import os

from tests.support.program import FAULTY, ProgramTest

JOB = "0 2 * * * root /opt/job\n"


class HostTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("image/etc/passwd", "root:x:0:0::/root:/bin/sh\nalice:x:1000:1000::/home/alice:/bin/sh\n")
        self.write("image/opt/job", "", 0o755)
        self.write("image/etc/crontab", JOB)

    def check_image(self, **options):
        return [(name.removeprefix("image"), rule) for name, rule in self.findings("--root", "image", **options)]

    def test_a_debian_image(self):
        self.write("image/usr/sbin/cron", "", 0o755)
        self.assertEqual(self.check_image(status=0), [])
        self.write("image/etc/cron.d/.placeholder", "")
        self.write("image/etc/cron.d/a.cron", JOB)
        self.write("image/etc/cron.d/b", JOB, 0o666)
        self.write("image/etc/cron.d/c", "0 2 * * * daemon /opt/job\n0 2 * * * alice /bin/sh\n")
        self.write("image/etc/cron.d/d.dpkg-old", FAULTY)
        self.write("image/etc/cron.daily/backup.sh", "#!/bin/sh\nexit\n", 0o755)
        self.write("image/etc/cron.daily/fine", "#!/bin/sh\nexit\n", 0o755)
        self.write("image/var/spool/cron/crontabs/root", JOB, 0o600)
        os.mkfifo(self.folder / "image/etc/cron.d/pipe")
        self.assertEqual(self.check_image(status=1), [
            ("/etc/cron.d/a.cron", "ignored-file-name"), ("/etc/cron.d/b", "file-permissions"),
            ("/etc/cron.d/c", "unknown-user"), ("/etc/cron.d/c", "command-not-found"),
            ("/etc/cron.d/d.dpkg-old", "ignored-file-name"), ("/etc/cron.d/pipe", "file-permissions"),
            ("/etc/cron.daily/backup.sh", "ignored-file-name"), ("/var/spool/cron/crontabs/root", "unexpected-user")])

    def test_links_stay_inside_the_image(self):
        outside = self.write("outside", FAULTY)
        self.write("image/srv/jobs", "61 2 * * * root /opt/job\n")
        folder = self.folder / "image/etc/cron.d"
        folder.mkdir()
        for name, target in [("a", "/srv/jobs"), ("b", outside), ("c", "../../../outside"), ("d", "d")]:
            (folder / name).symlink_to(target)
        self.assertEqual([rule for _, rule in self.check_image()], ["value-out-of-range"] + 3 * ["file-permissions"])

    def test_the_daemon_is_detected(self):
        daemon = self.write("image/usr/sbin/crond", "", 0o755)
        self.assertIn("installed daemon: cronie", self.cronlint("-v", "--root", "image").stderr)
        daemon.unlink()
        daemon.symlink_to("/bin/busybox")
        self.write("image/bin/busybox", "", 0o755)
        self.write("image/etc/crontabs/root", "0 0 * * 7 /opt/job\n", 0o600)
        (self.folder / "image/var/spool/cron").mkdir(parents=True)
        (self.folder / "image/var/spool/cron/crontabs").symlink_to("/etc/crontabs")
        self.assertEqual([found for found in self.check_image() if "crontabs" in found[0]],
                         [("/etc/crontabs/root", "unsupported-syntax")])

    def test_it_says_what_it_could_not_read(self):
        spool = self.write("image/var/spool/cron/crontabs/root", JOB).parent
        program, as_user = self.unprivileged()
        spool.chmod(0)
        self.addCleanup(spool.chmod, 0o700)
        done = self.call(program, "--root", "image", status=2, **as_user)
        self.assertIn("var/spool/cron/crontabs: cannot read the folder: Permission denied", done.stderr)

    def test_a_repository_is_not_judged_by_this_machine(self):
        self.write("etc/cron.d/job", "0 2 * * * nosuchuser /no/such/program\n", 0o666)
        self.assertEqual(self.findings("etc", status=0), [])
