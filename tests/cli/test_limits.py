"""Each limit just under and just over, with caps on memory and processor time."""
import os
import resource
import subprocess
import threading

from tests.support.language_client import LanguageClient
from tests.support.program import CLEAN, FAULTY, FIXABLE, FIXED, PROGRAM, ProgramTest

MEBIBYTE = 2**20


def cap_resources():
    resource.setrlimit(resource.RLIMIT_AS, (512 * MEBIBYTE,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


class LimitTest(ProgramTest):
    def capped(self, text, *arguments, status):
        self.write("big", text)
        return self.cronlint(*arguments, "big", status=status, preexec_fn=cap_resources)

    def test_file_size(self):
        text = "".join(f"0 0 * * * /opt/{number:016}\n" for number in range(MEBIBYTE))
        self.capped(text, status=0)
        self.assertIn("limit of 32 MiB", self.capped(text + "\n", status=2).stderr)
        self.assertIn("limit of 32 MiB", self.cronlint("/dev/zero", status=2, preexec_fn=cap_resources).stderr)

    def test_line_length(self):
        self.capped("#" * MEBIBYTE + "\n", status=0)
        self.assertIn("line 2 is longer than the limit of 1 MiB", self.capped("\n#" + "#" * MEBIBYTE, status=2).stderr)

    def test_shell_nesting(self):
        for opener, closer in [("( ", " )"), ("a $(", ")"), ("{ ", "; }")]:
            self.capped(f"@daily {opener * 200}a{closer * 200}\n", status=0)
            self.assertIn("limit of 200", self.capped(f"@daily {opener * 201}a{closer * 201}\n", status=2).stderr)

    def test_scripts_inside_a_job(self):
        self.capped("@daily " + "sh -c a; " * 64 + "\n", status=0)
        self.assertIn("limit of 64", self.capped("@daily " + "sh -c a; " * 65 + "\n", status=2).stderr)

    def test_message_size(self):
        client = LanguageClient(self.folder, self.environment)
        resource.prlimit(client.process.pid, resource.RLIMIT_AS, (512 * MEBIBYTE,) * 2)
        for excess, message in [(0, "unknown method"), (1, "limit of 64 MiB")]:
            client.send_body(b'{"id":1,"method":"nonsense"}'.ljust(64 * MEBIBYTE + excess))
            self.assertIn(message, client.receive()["error"]["message"])
        self.assertEqual(client.close(), 0)

    def test_one_huge_faulty_line_gives_little_output(self):
        for start, piece, end in [("", "99,", "1 * * * * a"), ("", "1,", "1 * * * * a"), ("", "L,", "1 * * * * a"),
                                  ("@daily ", "%", ""), ("@daily ", "a&>b;", ""), ("", "x", ""), ("", "* ", ""),
                                  ("0", "\u00a0 ", "0 * * * a"), ("@daily ", " \u2013a", ""), ("A=", "$B", ""),
                                  ("# cronlint: disable=", "x,", ""), ("# cronlint: ", "kind=x ", ""),
                                  ("@daily ", "{{", ""), ("@daily ", "\"'", ""), ("@daily ", "token=a ", ""),
                                  ("# schedule: every day at ", "1:00,", ""), ("@daily a", " \\\n", ""),
                                  ("@daily a", "<<b", "")]:
            text = start + piece * (900_000 // len(piece.encode())) + end + "\n"
            for form in ["rich", "json"]:
                with self.subTest(piece=piece, form=form):
                    done = self.capped(text, "--format", form, "--enable", "policy", "--fail-on=never", status=0)
                    self.assertLess(len(done.stdout), 50_000)

    def test_a_file_full_of_faults_fits_in_every_format(self):
        self.write("big", FAULTY * (10 * MEBIBYTE // len(FAULTY)))
        for form in ["text", "rich", "json", "sarif", "github", "gitlab", "checkstyle"]:
            done = self.cronlint("--format", form, "big", status=1, preexec_fn=cap_resources)
            self.assertIn("514288 more errors in this file", done.stdout)
            self.assertIn("524288 errors in 1 file", done.stderr)

    def test_a_file_full_of_faults_is_fixed_whole(self):
        count = 10 * MEBIBYTE // len(FIXABLE)
        self.assertEqual(self.capped(FIXABLE * count, "--diff", status=1).stdout.count("\n+0 9"), count)
        self.capped(FIXABLE * count, "--fix", status=0)
        self.assertTrue((self.folder / "big").read_text() == FIXED * count)

    def test_a_fix_that_would_pass_a_limit_is_refused_aloud(self):
        text = ("#" * 1023 + "\n") * (32 * 1024 - 1) + "@daily a".ljust(1024)
        self.assertIn("not fixed, since then the file is larger", self.capped(text, "--fix", status=2).stderr)

    def test_the_largest_files_of_the_smallest_lines_fit(self):
        for start, piece in [("x\n", "\n"), ("", "\r"), ("", "@daily a\n"), ("", "A=$B\n"), ("", "{% a %}\n"),
                             ("", "#cronlint:disable=schedule,file,user\n")]:
            with self.subTest(piece=piece):
                self.capped(start + piece * ((32 * MEBIBYTE - 2) // len(piece)), "--fail-on=never", status=0)

    def test_a_file_full_of_faults_fits_in_the_editor(self):
        client = LanguageClient(self.folder, self.environment)
        resource.prlimit(client.process.pid, resource.RLIMIT_AS, (512 * MEBIBYTE,) * 2)
        found = client.open("untitled:big", FAULTY * (32 * MEBIBYTE // len(FAULTY)))
        self.assertIn("more errors in this file", found[-1]["message"])
        self.assertEqual(client.close(), 0)

    def test_a_full_or_closed_standard_output(self):
        self.write("a.cron", FAULTY)
        with open("/dev/full", "w") as full:
            self.assertIn("No space left", self.cronlint(stdout=full, status=2).stderr)
        self.assertIn("cannot write", self.call("sh", "-c", "cronlint a.cron >&-", status=2).stderr)
        reader, writer = os.pipe()
        os.close(reader)
        done = self.cronlint("next", "--to", "2099-01-01", "* * * * * * *", stdout=writer, preexec_fn=cap_resources)
        os.close(writer)
        self.assertEqual((done.returncode, "Broken pipe" in done.stderr), (2, True))

    def test_a_file_that_vanishes(self):
        # The program waits at the pipe, after its walk and before it opens what the walk found.
        pipe = self.folder / "first"
        os.mkfifo(pipe)
        doomed = self.write("jobs/a.cron", CLEAN)

        def remove_meanwhile():
            with open(pipe, "w"):
                doomed.unlink()
        threading.Thread(target=remove_meanwhile, daemon=True).start()
        self.assertIn("jobs/a.cron: cannot read: No such file", self.cronlint("first", "jobs", status=2).stderr)

    def test_a_missing_zone_database(self):
        without = {"TZDIR": str(self.folder)}
        self.cronlint(text="CRON_TZ=Europe/Berlin\n30 2 * * * a\n", env=without, status=0)
        for start in ["TZ=Asia/Tokyo", "# cronlint: dialect=supercronic\nCRON_TZ=Asia/Tokyo",
                      "# schedule: every day at 09:00 in Asia/Tokyo",
                      "# cronlint: dialect=cronie\nCRON_TZ=Asia/Tokyo\n# schedule: every day at 00:00 in UTC"]:
            found = self.cronlint(text=start + "\n0 9 * * * a\n", env=without, status=0)
            self.assertEqual("note: " in found.stdout and "zone database" in found.stdout, "schedule:" in start, start)
        manifest = "kind: CronJob\nspec:\n  schedule: 0 3 * * *\n  timeZone: Europe/Berlin\n"
        self.assertRegex(self.cronlint(text=manifest, env=without, status=0).stdout, "note: .*database is missing")
        self.write("a.toml", 'timezone = "Europe/Berlin"')
        self.cronlint("--config", "a.toml", text=CLEAN, env=without, status=0)
        self.cronlint("next", "--tz", "UTC", "@daily", env=without, status=0)
        self.assertIn("database", self.cronlint("next", "--tz", "Asia/Tokyo", "@daily", env=without, status=2).stderr)

    def test_any_locale(self):
        outputs = {subprocess.run([PROGRAM, "--format=rich"], input="0 0 * * FRI\u2013SAT \u00e9\n".encode(),
                                  env={"LC_ALL": name}, capture_output=True).stdout
                   for name in ["C", "C.UTF-8", "tr_TR.ISO-8859-9", "nonsense"]}
        self.assertEqual(len(outputs), 1)
        self.assertIn(b"en dash", outputs.pop())

    def test_files_that_are_no_crontabs_fit_too(self):
        job = "kind: CronJob\nspec:\n  schedule: 0 3 * * *\n"
        line = "echo '@daily a' | crontab\n"
        for name, head, piece, count, status in [("a.yml", job + "a:\n", "- a\n", 999_000, 0),
                                                 ("a.yml", job + "a:\n", "- a\n", 1_100_000, 2),
                                                 ("a.yml", job + "[\n", "a: b\n", 600_000, 2),
                                                 ("a.yml", job + f"a: &a {'x' * 10**6}\nb:\n", "- *a\n", 999, 2),
                                                 ("a.yml", "", job + "---\n", 20_001, 2),
                                                 ("a.sh", line, "a;(", 2_000_000, 2),
                                                 ("Dockerfile", "FROM a\n" + f"RUN {line}", "EXPOSE 1\n", 99_998, 0),
                                                 ("Dockerfile", "FROM a\n" + f"RUN {line}", "EXPOSE 1\n", 99_999, 2),
                                                 ("Dockerfile", f"RUN {line}", f"RUN {'a;' * 150}\n", 110_000, 2)]:
            self.write(name, head + piece * count)
            done = self.cronlint(name, status=status, preexec_fn=cap_resources)
            self.assertEqual("than the limit of" in done.stderr, status == 2, done.stderr)

    def test_loops_among_installers_end(self):
        self.write("crontab", CLEAN)
        self.write("a.sh", "# cron\nf() { f; f; g; }\ng() { f; . ./b.sh; }\nf\nsh b.sh\n")
        self.write("b.sh", "# cron\nsh a.sh; . ./a.sh; sh b.sh\nwhile true; do cat x x >> x; done; crontab x\n")
        self.write("Dockerfile", "FROM b AS a\nCOPY --from=b / /\nFROM a AS b\nCOPY . /\nRUN ln -s /x /y; ln -s /y /x\n"
                   "RUN crontab /x\nCMD sh /a.sh\n")
        self.write("compose.yml", "services:\n  a: {extends: b, build: .}\n  b: {extends: a}\n")
        (self.folder / "start.sh").symlink_to("start.sh")
        self.cronlint(".", status=0, preexec_fn=cap_resources)

    def test_work_that_doubles_in_each_line_is_refused(self):
        for first, line in [("A=cron", "A=$A$A"), ("A=cron", "A+=$A"), ("A=(cron)", 'A+=("${{A[@]}}")'),
                            ("f0() { crontab -l; }", "f{next}() {{ f{own} a$1; f{own} b$1; }}")]:
            lines = [line.format(own=number, next=number + 1) for number in range(60)]
            self.write("big.sh", "\n".join([first, *lines, "f60", "echo '@daily a' | crontab -", ""]))
            self.assertIn("limit", self.cronlint("big.sh", status=2, preexec_fn=cap_resources).stderr)
