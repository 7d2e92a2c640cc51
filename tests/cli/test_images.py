import json

from tests.support.language_client import LanguageClient
from tests.support.program import CLEAN, ProgramTest

SYSTEM = "0 0 * * * root /opt/job\n"
DEBIAN = "FROM debian\nRUN apt-get update && \\\n  # why\n  apt-get install -y cron\n"
ALPINE = "FROM python:3-alpine3.20\n"

# What a Dockerfile says of app/jobs: its dialect and kind. "generic user" is what its content alone gives.
IMAGES = [
    (DEBIAN + "COPY app/jobs /etc/cron.d/", "debian system"),
    (DEBIAN + "COPY --chmod=644 app /etc/cron.d", "debian system"),
    (DEBIAN + 'ADD ["./app/j*", "/etc/cron.d/"]', "debian system"),
    (DEBIAN + "ARG TO=/etc/cron.d\nENV FILE=${TO}/a\nCOPY app/jobs $FILE", "debian system"),
    (DEBIAN + "WORKDIR /srv\nCOPY . .\nRUN cd app && crontab -u www jobs", "debian user"),
    (DEBIAN + "COPY app/jobs /tmp\nRUN <<END\nset -e\nmv /tmp/jobs /etc/cron.d/a\nEND", "debian system"),
    (DEBIAN + "COPY app/jobs /j\nRUN (crontab -l; cat /j) | crontab -", "debian user"),
    (DEBIAN + "COPY app/jobs /j\nRUN cat /j >> /etc/crontab", "debian system"),
    (DEBIAN + 'COPY app/jobs start.sh /srv/\nENTRYPOINT ["sh", "/srv/start.sh"]', "debian user"),
    (ALPINE + "COPY app/jobs /etc/crontabs/root", "busybox user"),
    (ALPINE + "RUN apk add cronie\nCOPY app/jobs /etc/cron.d/a", "cronie system"),
    (ALPINE + "RUN apk add dcron\nCOPY app/jobs /etc/crontabs/root", "dcron user"),
    (ALPINE + 'COPY app /spool\nCMD ["crond", "-f", "-c", "/spool"]', "busybox user"),
    ("FROM php\nCOPY app/jobs /var/spool/cron/crontabs/www\nCMD busybox crond -f", "busybox user"),
    ("ARG BASE=rockylinux:9\nFROM $BASE\nCOPY app/jobs /etc/cron.d/a", "cronie system"),
    ("FROM example/base\nCOPY app/jobs /etc/cron.d/a", "generic system"),
    (ALPINE + "COPY app/jobs /j\n" + DEBIAN + "COPY --from=0 /j /etc/cron.d/a", "debian system"),
    ("FROM alpine AS base\nFROM debian AS other\nFROM base\nCOPY app/jobs /etc/crontabs/root", "busybox user"),
    (DEBIAN + 'COPY app/jobs /etc/cron.d/a\nCMD ["supercronic", "-quiet", "/etc/cron.d/a"]', "supercronic user"),
    (DEBIAN + "COPY app/jobs /srv/jobs", "debian user"),
    (DEBIAN + "COPY other /etc/cron.d/\n# COPY app/jobs /etc/cron.d/", "generic user"),
    (DEBIAN + "COPY app/jobs /etc/cron.daily/", "debian user"),
    (DEBIAN + "COPY --from=example/jobs app/jobs /etc/cron.d/", "generic user"),
    ("COPY\nFROM\nENV\nFROM a\nCOPY cron\nRUN crontab '\nENV A=${\nCMD [", "generic user"),
]


class ImagesTest(ProgramTest):
    def listed(self, *arguments, **options):
        files = json.loads(self.cronlint("list", "--format", "json", *arguments, status=0, **options).stdout)["files"]
        return {each["file"]: f"{each['dialect']} {each['kind']}" for each in files}

    def test_what_an_image_does_with_a_file(self):
        self.write("app/jobs", CLEAN)
        self.write("start.sh", "#!/bin/sh\nJOBS=/srv/jobs\nif true; then\n  crontab \"$JOBS\"\nfi\nexec cron -f\n")
        for dockerfile, expected in IMAGES:
            self.write("Dockerfile", dockerfile + "\n")
            self.assertEqual(self.listed().get("app/jobs"), expected, dockerfile)

    def test_a_home_folder_tells_macos(self):
        for line, dialect in [("@daily /Users/sam/job", "macos"), ("@daily a >/Users/sam/log", "macos"),
                              ("@daily /mnt/c/Users/sam/job", "generic"), ("# See /Users/sam", "generic")]:
            self.write("crontab", line + "\n")
            self.assertEqual(self.listed(), {"crontab": dialect + " user"}, line)

    def test_a_wrong_guess_is_worse_than_none(self):
        self.write("ops/crontab", SYSTEM)
        for dockerfile in [ALPINE + "COPY . /app", ALPINE + "RUN apk add supercronic\nCOPY . /app",
                           DEBIAN + "COPY . /app\nRUN crontab /app/other"]:
            self.write("Dockerfile", dockerfile + "\n")
            self.assertEqual(self.listed(), {"ops/crontab": "generic system"}, dockerfile)
        self.write("Dockerfile", DEBIAN + "COPY ops/crontab /etc/crontab\n")
        self.write("el.Containerfile", "FROM fedora\nCOPY ops/crontab /etc/crontab\n")
        self.assertEqual(self.listed(), {"ops/crontab": "generic system"})

    def test_it_is_the_same_from_anywhere_and_yields_to_what_the_user_says(self):
        self.git("init", "repository")
        self.write("Dockerfile", DEBIAN + "COPY repository/jobs/crontab /etc/cron.d/\n")
        self.write("repository/docker/Dockerfile", ALPINE + "COPY jobs/crontab /etc/crontabs/root\n")
        path = self.write("repository/jobs/crontab", CLEAN)
        for arguments, options in [([], {}), ([path], {}), (["crontab"], {"cwd": path.parent}),
                                   (["--stdin-filename", path], {"text": CLEAN})]:
            self.assertEqual(list(self.listed(*arguments, **options).values()), ["busybox user"])
        self.write(".cronlint.toml", 'dialect = "generic"\n')
        self.assertEqual(list(self.listed().values()), ["generic user"])

    def test_paths(self):
        for name in ["debian/cron.d", "debian/a.cron.d", "x/etc/crontabs/root", "var/cron/tabs/root"]:
            self.write(name, SYSTEM)
        self.assertEqual(self.listed(), {"debian/a.cron.d": "debian system", "debian/cron.d": "debian system",
                                         "var/cron/tabs/root": "generic user", "x/etc/crontabs/root": "busybox user"})

    def test_a_path_that_names_supercronic(self):
        for name in ["supercronic/crontab", "supercronic.cron", "supercronic/old/crontab"]:
            self.write(name, CLEAN)
        self.assertEqual(self.listed(), {"supercronic.cron": "supercronic user",
                                         "supercronic/crontab": "supercronic user",
                                         "supercronic/old/crontab": "generic user"})
        seven = "0 0 * * * * * /opt/job\n"
        self.assertIn("only supercronic has", self.cronlint("--format=rich", text=seven, status=1).stdout)
        self.assertNotIn("supercronic", self.cronlint("--format=rich", "--dialect=debian", text=seven, status=1).stdout)

    def test_a_diagnostic_points_at_the_instruction_that_it_rests_on(self):
        dockerfile = self.write("Dockerfile", DEBIAN + "  COPY app.cron /etc/cron.d/\n")
        text = SYSTEM + "*/45 * * * * root /opt/other\n"
        path = self.write("app.cron", text)
        name, step = json.loads(self.cronlint("--format", "json", status=1).stdout)["diagnostics"]
        self.assertEqual((name["rule"], name["related"]["file"]), ("ignored-file-name", "Dockerfile"))
        self.assertEqual((name["related"]["start"]["line"], name["related"]["start"]["column"]), (5, 3))
        self.assertIn("(Dockerfile:5 copies it to /etc/cron.d/app.cron", name["message"])
        self.assertNotIn("related", step)
        (run,) = json.loads(self.cronlint("--format", "sarif").stdout)["runs"]
        self.assertEqual(run["results"][0]["relatedLocations"][0]["physicalLocation"]["artifactLocation"]["uri"],
                         "Dockerfile")
        client = LanguageClient(self.folder, self.environment)
        self.assertEqual(client.open(path.as_uri(), text)[0]["relatedInformation"][0]["location"]["uri"],
                         dockerfile.as_uri())
        self.assertEqual(client.close(), 0)

    def test_what_the_build_may_mend_blocks_nothing(self):
        copy = DEBIAN + "COPY crontab /etc/cron.d/app\n"
        for text, more, rule in [(CLEAN, "RUN crontab /etc/cron.d/app", "missing-user"),
                                 (SYSTEM, "RUN crontab /etc/cron.d/app", "missing-user"),
                                 (CLEAN, 'ENTRYPOINT ["/unseen.sh"]', "missing-user"),
                                 (SYSTEM.replace("\n", "\r\n"), "RUN dos2unix /etc/cron.d/*", "carriage-return"),
                                 (SYSTEM[:-1], "RUN echo >> /etc/cron.d/app", "missing-final-newline")]:
            self.write("crontab", text)
            self.write("Dockerfile", copy + more + "\n")
            self.assertEqual(self.findings("--fail-on", "warning", status=0), [("crontab", rule)], more)

    def test_an_official_image_has_its_language_outside_the_path(self):
        self.write("crontab", "0 0 * * * root python /app/job.py\n")
        for more, expected in [("", [("crontab", "outside-default-path")]), ("RUN env >> /etc/environment", [])]:
            self.write("Dockerfile", f"FROM python:3-slim\nCOPY crontab /etc/cron.d/app\n{more}\n")
            self.assertEqual(self.findings(), expected)
