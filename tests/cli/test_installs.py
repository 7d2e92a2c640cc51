"""What becomes of a job on its way from the repository to a machine."""
import json
import random
import shutil

from tests.support.language_client import LanguageClient
from tests.support.program import CLEAN, FAULTY, ProgramTest

DEBIAN = "FROM debian:12\nRUN apt-get update && apt-get install -y cron\n"
START = 'CMD ["cron", "-f"]\n'
SYSTEM = "0 0 * * * root /opt/job\n"
SERVICE = "services:\n  cron:\n    build: .\n"
STARTS_SCRIPT = 'COPY . /app\nENTRYPOINT ["sh", "/app/start.sh"]\n'
SCRIPT = "#!/bin/sh\napt-get install -y cron\n"

# Each puts the line JOB into /etc/cron.d/app on Debian. The first is the one that the others are compared with.
WAYS = {
    "COPY": {"jobs": "JOB\n", "Dockerfile": DEBIAN + "COPY jobs /etc/cron.d/app\n" + START},
    "ARG, ENV and WORKDIR": {
        "jobs": "JOB\n",
        "Dockerfile": "ARG TAG=12\nFROM debian:$TAG\nENV NAME=app\nWORKDIR /etc/cron.d\nCOPY jobs ${NAME}\n" + START},
    "another stage": {
        "jobs": "JOB\n",
        "Dockerfile": "FROM alpine AS a\nCOPY jobs /j\n" + DEBIAN + "COPY --from=a /j /etc/cron.d/app\n" + START},
    "install": {"jobs": "JOB\n",
                "Dockerfile": DEBIAN + "COPY . /src\nRUN install -m 644 /src/jobs /etc/cron.d/app\n" + START},
    "echo": {"Dockerfile": DEBIAN + "RUN echo 'JOB' > /etc/cron.d/app\n" + START},
    "printf and tee": {"Dockerfile": DEBIAN + "RUN printf '%s\\n' 'JOB' | tee /etc/cron.d/app\n" + START},
    "COPY of a here-document": {"Dockerfile": DEBIAN + "COPY <<'END' /etc/cron.d/app\nJOB\nEND\n" + START},
    "RUN of a here-document": {"Dockerfile": DEBIAN + "RUN cat <<'END' > /etc/cron.d/app\nJOB\nEND\n" + START},
    "a mount": {"jobs": "JOB\n", "Dockerfile": DEBIAN + START,
                "compose.yml": SERVICE + "    volumes: [./jobs:/etc/cron.d/app]\n"},
    "a service's command": {
        "Dockerfile": DEBIAN,
        "compose.yml": SERVICE + "    command:\n    - sh\n    - -c\n    - echo 'JOB' > /etc/cron.d/app; cron -f\n"},
    "a start script that copies": {"jobs": "JOB\n", "Dockerfile": DEBIAN + STARTS_SCRIPT,
                                   "start.sh": 'cp "$(dirname "$0")/jobs" /etc/cron.d/app\nexec cron -f\n'},
    "a start script with variables": {
        "Dockerfile": DEBIAN + STARTS_SCRIPT,
        "start.sh": "LINE='JOB'\nFILE=/etc/cron.d/app\nprintf '%s\\n' \"$LINE\" > $FILE\nexec cron -f\n"},
    "an install script that copies": {"jobs": "JOB\n", "install.sh": SCRIPT + "sudo cp jobs /etc/cron.d/app\n"},
    "an install script that writes": {"install.sh": SCRIPT + "cat > /etc/cron.d/app <<'END'\nJOB\nEND\n"},
}
SCHEDULES = ["0 3 * * *", "61 * * * *", "*/45 * * * *", "* 3 * * *", "0 0 30 2 *", "0 9 * * 5-1", "@daily", "0 3 * *"]
COMMANDS = ["root /opt/job", "/opt/job --all", "root date +%F", "root /opt/job &> /log", "root service a restart",
            "root /opt/job 2>&1 > /log", "root (/opt/job"]


class InstallsTest(ProgramTest):
    def lay_out(self, files, job=""):
        shutil.rmtree(self.folder / "repository", ignore_errors=True)
        for name, text in files.items():
            self.write("repository/" + name, text.replace("JOB", job))

    def diagnostics(self, files, job=""):
        self.lay_out(files, job)
        report = self.cronlint("--format", "json", ".", cwd=self.folder / "repository").stdout
        return sorted((each["rule"], each["severity"]) for each in json.loads(report)["diagnostics"])

    def test_a_job_gets_the_same_diagnostics_however_it_is_installed(self):
        choices = random.Random(1)
        seen = set()
        for _ in range(25):
            job = f"{choices.choice(SCHEDULES)} {choices.choice(COMMANDS)}"
            expected = self.diagnostics(WAYS["COPY"], job)
            seen.update(expected)
            for way, files in WAYS.items():
                self.assertEqual(self.diagnostics(files, job), expected, f"{way}: {job}")
        self.assertGreater(len(seen), 6)

    def test_an_rpm_spec_installs_as_an_image_of_its_system_does(self):
        spec = "Name: app\nSource1: jobs\nRequires: cronie\n"
        image = {"jobs": "JOB\n", "Dockerfile": "FROM fedora\nRUN dnf install cronie\nCOPY jobs /etc/cron.d/app\n"}
        for job in ["61 * * * * root /opt/job", "0 3 * * * /opt/job --all", "0 3 * * * root date +%F"]:
            expected = self.diagnostics(image, job)
            self.assertTrue(expected)
            for files in [{"jobs": "JOB\n", "app.spec": spec + "%install\n"
                           "install -D %{SOURCE1} %{buildroot}%{_sysconfdir}/cron.d/%{name}\n"},
                          {"app.spec": spec + "%post\necho 'JOB' > /etc/cron.d/app\n"}]:
                written = job.replace("%", "%%") if "jobs" not in files else job
                self.assertEqual(self.diagnostics(files, written), expected, files)

    def test_the_host_rules_judge_an_image_where_it_shows_the_answer(self):
        for copy, expected in [("COPY --chmod=666 jobs /etc/cron.d/app", ["file-permissions"]),
                               ("COPY --chown=www jobs /etc/cron.d/app", ["file-permissions"]),
                               ("COPY --chmod=666 jobs /etc/cron.d/app\nRUN chmod go-w /etc/cron.d/*", []),
                               ("COPY --chmod=666 jobs /etc/cron.d/app\nRUN /opt/unseen.sh", []),
                               ("COPY jobs /etc/cron.d/app\nCOPY job /opt/", ["command-not-found"]),
                               ("COPY jobs /etc/cron.d/app\nCOPY job /opt/\nRUN chmod +x /opt/job", [])]:
            files = {"jobs": SYSTEM, "job": "#!/bin/sh\n", "Dockerfile": f"{DEBIAN}{copy}\n{START}"}
            self.assertEqual([rule for rule, _ in self.diagnostics(files)], expected, copy)

    def test_a_value_that_the_user_is_to_fill_in_is_unknown(self):
        write = 'echo "$WHEN root /opt/job" > /etc/cron.d/app\n'
        for environment, start, is_judged in [('WHEN="0 25 * * *"', "", True), ('WHEN=""', "", False),
                                              ("WHEN=none", '[ "$WHEN" = none ] && exit\n', False),
                                              ('WHEN="0 25 * * *"', '[ "$WHEN" = none ] && exit\n', True),
                                              ("A=1", 'WHEN=""\n. /etc/settings\n', False)]:
            files = {"Dockerfile": f"{DEBIAN}ENV {environment}\n{STARTS_SCRIPT}", "start.sh": start + write}
            self.assertEqual(bool(self.diagnostics(files)), is_judged, environment)

    def test_what_is_not_understood_gives_only_notes(self):
        fault = "value-out-of-range"
        unknown_scheduler = 'FROM debian\nCOPY crontab /jobs\nCMD ["go-cron", "-file=/jobs"]\n'
        for files, expected in [
                ({"Dockerfile": unknown_scheduler, "crontab": FAULTY}, "note"),
                ({"Dockerfile": unknown_scheduler, "crontab": "# cronlint: dialect=debian\n" + FAULTY}, "error"),
                ({"Dockerfile": DEBIAN + "COPY crontab /j\nRUN render /j && crontab /j\n", "crontab": FAULTY}, "note")]:
            self.assertEqual(self.diagnostics(files), [(fault, expected)], files)

    def test_scripts_that_are_right_get_no_word(self):
        for script in [
                "apt-get install cron\necho '@daily root a' > /etc/cron.d/x$(hostname | tr . -)",
                "if command -v apk; then apk update; fi\necho '0 3 * * 7 a' | crontab -",
                "if a; then apt-get install cron; else echo '@daily a' >> /var/spool/cron/root; fi",
                "echo '@daily root a' > /etc/cron.d/app.tmp\nmv /etc/cron.d/app{.tmp,}",
                "echo '@daily root a' > /etc/cron.d/app\nif a; then mv /etc/cron.d/app /etc/cron.d/app.off; fi",
                "case $1 in a) echo '@daily a';; *) echo 'Usage: a'; exit 1;; esac > t; crontab t",
                'echo "$NAME=$VALUE" >> /etc/crontab\necho "$LINE # ours" >> /etc/crontab']:
            self.assertEqual(self.diagnostics({"install.sh": f"#!/bin/bash\n{script}\n"}), [], script)

    def test_jobs_are_found_in_the_ways_that_scripts_write_them(self):
        for script in [
                'echo "$SCHEDULE root date +%F" > /etc/cron.d/app',
                "F=/etc/cron.d/app; if [ -n \"$1\" ]; then F=$1; fi; echo '@daily root date +%F' > $F",
                "read -r -d '' LINE <<END\n@daily date +%F\nEND\necho \"$LINE\" | crontab -",
                "LINE='0 3'; LINE+=' * * * date +%F'; echo \"$LINE\" | crontab -",
                "A=('@daily a'); A+=(\n'@daily date +%F')\n"
                'for line in "${A[@]}"; do (crontab -l; echo "$line") | crontab -; done',
                "crontab <(crontab -l; echo '@daily date +%F')",
                'add() { when=$1; shift; echo "$when $1" | crontab -; }; add @daily "date +%F"']:
            found = self.diagnostics({"install.sh": f"#!/bin/bash\n{script}\n"})
            self.assertEqual([rule for rule, _ in found], ["unescaped-percent"], script)

    def test_images_and_packages_that_work_get_at_most_notes(self):
        alpine = "FROM alpine:3.20\nCOPY . /\nRUN xargs apk add < /list\nCOPY jobs /etc/crontabs/root\n"
        cronie = "FROM rockylinux:9\nRUN dnf install -y cronie\nCOPY --chmod=664 jobs /etc/cron.d/\nCMD crond -np\n"
        supervised = ("FROM debian:12\nCOPY jobs /var/spool/cron/crontabs/www\nCOPY a.conf /etc/supervisor/conf.d/\n"
                      'CMD ["supervisord"]\n')
        for files in [
                {"Dockerfile": alpine, "jobs": "SHELL=/bin/bash\n" + CLEAN},
                {"Dockerfile": cronie, "jobs": SYSTEM},
                {"Dockerfile": supervised, "a.conf": "[program:a]\ncommand = busybox crond -f\n",
                 "jobs": "0 3 * * * date +%F\n"},
                {"Dockerfile": DEBIAN + "COPY crontab /t\n" + STARTS_SCRIPT, "crontab": "$WHEN root a\n",
                 "start.sh": 'eval "echo \\"$(cat /t)\\"" > /etc/cron.d/app\n'},
                {"Dockerfile": "FROM acme/php-alpine\nRUN echo '@daily a' > /etc/crontab\n"},
                {"a.sh": "envsubst < crontab | crontab -\n", "crontab": "MAILTO=${TO:-root}\n" + CLEAN},
                {"a.spec": "%post\ncat > /etc/cron.d/a <<END\n%if 0%{?rhel}\n" + SYSTEM + "%endif\nEND\n"},
                {"a.sh": "{ if a; then printf '0 3 * * * '; else printf '@daily '; fi; echo a; } | crontab -\n"}]:
            self.assertEqual([each for each in self.diagnostics(files) if each[1] != "note"], [], files)

    def test_a_log_in_a_copied_folder_is_no_crontab(self):
        files = {"d/app": SYSTEM, "d/last.txt": "2025-12-03 06:06:54 done\n",
                 "Dockerfile": DEBIAN + "COPY d /etc/cron.d\n"}
        self.assertEqual(self.diagnostics(files), [])

    def test_a_link_to_a_file_of_the_same_name_is_not_fixed_twice(self):
        self.write("app.cron", CLEAN.strip())
        (self.folder / "sources").mkdir()
        (self.folder / "sources/app.cron").symlink_to("../app.cron")
        self.assertEqual(self.findings("."), [("app.cron", "missing-final-newline")])
        self.cronlint("--fix", ".", status=0)

    def test_a_file_of_any_name_is_not_searched_past_fifty_variables(self):
        for count, expected in [(50, 1), (51, 0)]:
            self.write("settings", "".join(f"A{number}=1\n" for number in range(count)) + SYSTEM * 60)
            listing = json.loads(self.cronlint("list", "--format", "json", ".").stdout)
            self.assertEqual(len(listing["files"]), expected)

    def test_a_walk_finds_the_word_cron_at_any_offset(self):
        for offset in range(300):
            self.write(f"{offset}.sh", "#" * offset + "\necho '@daily a' | crontab -\n" + "#" * (offset % 2 * 300))
        self.assertEqual(len(json.loads(self.cronlint("list", "--format", "json", ".").stdout)["files"]), 300)

    def test_one_yaml_file_may_have_jobs_of_two_sources(self):
        text = ("- k8s:\n    definition:\n      apiVersion: batch/v1\n      kind: CronJob\n      spec:\n"
                "        schedule: '0 25 * * *'\n- cron: {name: a, minute: '61', job: /opt/job}\n")
        self.assertEqual(self.diagnostics({"tasks.yml": text}).count(("value-out-of-range", "error")), 2)

    def test_verbose_tells_how_a_placement_was_worked_out(self):
        self.lay_out(WAYS["a start script that copies"], SYSTEM.strip())
        told = self.cronlint("-v", ".", cwd=self.folder / "repository", status=0).stderr
        for step in ["start.sh:2 starts Debian's cron", "start.sh:1 writes /etc/cron.d/app", "a Debian 12 image"]:
            self.assertIn(step, told)

    def test_a_hook_checks_what_depends_on_a_changed_file_and_does_not_fix_it(self):
        self.write("Dockerfile", DEBIAN + "COPY jobs /etc/cron.d/app.cron\n")
        self.write("other.cron", FAULTY)
        jobs = self.write("jobs", SYSTEM.strip())
        self.assertEqual(self.findings("--only-crontabs", "--fix", "Dockerfile", status=1),
                         [("jobs", "ignored-file-name"), ("jobs", "missing-final-newline")])
        self.assertEqual(jobs.read_text(), SYSTEM.strip())

    def test_an_editor_shows_what_an_unsaved_change_does_to_other_files(self):
        good = DEBIAN + "COPY jobs /var/spool/cron/crontabs/root\nRUN chmod 600 /var/spool/cron/crontabs/*\n"
        dockerfile, jobs = self.write("Dockerfile", good).as_uri(), self.write("jobs", CLEAN).as_uri()
        client = LanguageClient(self.folder, self.environment)

        def shown_for_jobs():
            published = client.receive()["params"]
            self.assertEqual(published["uri"], jobs)
            return [each["code"] for each in published["diagnostics"]]

        client.open(dockerfile, good, "dockerfile")
        self.assertEqual(shown_for_jobs(), [])
        client.change(dockerfile, {"text": DEBIAN + "COPY jobs /etc/cron.d/\n"})
        self.assertEqual(shown_for_jobs(), ["missing-user"])
        client.change(dockerfile, {"text": DEBIAN})
        self.assertEqual(shown_for_jobs(), [])
        self.assertEqual(client.close(), 0)
