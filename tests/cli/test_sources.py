import json

from tests.support.language_client import LanguageClient, at, between
from tests.support.program import PROJECT, ProgramTest

CRON_JOB = "kind: CronJob\nspec:\n  timeZone: Asia/Tokyo\n  schedule: '{}'\n"
FILES = {
    ".github/workflows/a.yml": "on:\n  schedule:\n    - cron: '61 * * * *'\n",
    "Dockerfile": "FROM debian\nRUN echo '61 * * * * a' | crontab -\n",
    "k8s/a.yaml": CRON_JOB.format("61 * * * *"),
    "setup": "#!/usr/bin/env bash\necho '61 * * * * a' | crontab -\n",
    "tasks.yml": "- cron: name=a minute=61 job=a\n",
}


class SourcesTest(ProgramTest):
    def test_a_walk_the_hook_and_a_name_find_the_same(self):
        for name, text in FILES.items():
            self.write(name, text)
        expected = [(name, "value-out-of-range") for name in FILES]
        for arguments in [["."], list(FILES), ["--only-crontabs", *FILES], ["--dialect", "busybox", "."]]:
            self.assertEqual(self.findings(*arguments, status=1), expected)
        listed = json.loads(self.cronlint("list", "--format", "json").stdout)["files"]
        self.assertEqual([(file["source"], file["dialect"]) for file in listed], [
            ("github", "github"), ("dockerfile", "debian"), ("kubernetes", "kubernetes"), ("shell", "generic"),
            ("ansible", "generic")])

    def test_each_can_be_turned_off(self):
        for name, text in FILES.items():
            self.write(name, text)
        for source, name in zip(["github", "dockerfile", "kubernetes", "shell", "ansible"], FILES):
            self.write(".cronlint.toml", f"[sources]\n{source} = false\n")
            self.assertEqual([found for found, _ in self.findings(".")], [each for each in FILES if each != name])
        self.write(".cronlint.toml", "[sources]\nansibel = false\n")
        self.assertIn("did you mean 'ansible'", self.cronlint(".", status=2).stderr)

    def test_a_long_dockerfile_is_read_to_its_end(self):
        self.write("Dockerfile", "FROM debian\n" + "RUN true\n" * 1500 + "RUN echo '61 * * * * a' | crontab -\n")
        self.assertIn("Dockerfile:1502:11: error", self.cronlint(".", status=1).stdout)

    def test_a_file_without_a_job_is_not_ours(self):
        files = {"a.yml": b"cron: [\n\xff\x00", "b.sh": "echo 'cron\n", "Dockerfile": "RUN cron\n"}
        for name, text in files.items():
            self.write(name, text)
        with self.write("huge.yaml", "").open("w") as huge:
            huge.truncate(33 << 20)
        done = self.cronlint(".", status=0)
        self.assertEqual((done.stdout, done.stderr), ("", "no crontab found\n"))
        done = self.cronlint(*files, status=0)
        self.assertEqual((done.stdout, done.stderr.count(": not checked, because it is a ")), ("", 3))
        text = "a: [\n"
        self.assertEqual(self.cronlint("--fix", "--stdin-filename", "a.yml", "-", text=text, status=0).stdout, text)
        self.cronlint("--only-crontabs", "--stdin-filename", ".bashrc", "-", text="set -e\n", status=0)

    def test_piped_manifests_and_their_zones(self):
        self.assertIn("<stdin>:4:14: error", self.cronlint(text=FILES["k8s/a.yaml"], status=1).stdout)
        self.write("a.yaml", CRON_JOB.format("0 12 * * *") + "---\n" + CRON_JOB.format("@daily") + "  suspend: true\n")
        (file,) = json.loads(self.cronlint("list", "--format", "json").stdout)["files"]
        self.assertEqual([job["next"] for job in file["jobs"]], ["2027-01-01T03:00:00+00:00", None])
        self.assertIn("(suspended)", self.cronlint("timeline", ".", status=0).stdout)

    def test_kubernetes_at_clock_changes(self):
        rows = (PROJECT / "fixtures/daemons/kubernetes-dst.tsv").read_text().splitlines()[1:]
        differing = set()
        for zone, schedule, after, runs in (row.split("\t") for row in rows):
            done = self.cronlint("next", "--dialect", "kubernetes", "--tz", zone, "--from", after,
                                 "--count", len(runs.split()), schedule, status=0)
            if [run[:16] + run[19:] for run in done.stdout.split()] != runs.split():
                differing.add(schedule.split()[0] if schedule.startswith("@") else zone)
        # What docs/sources.md says is not modelled.
        self.assertEqual(differing, {"@every", "Africa/Cairo", "America/Santiago", "Australia/Lord_Howe", "UTC"})

    def test_the_editor_sees_them_and_leaves_other_files_alone(self):
        client = LanguageClient(self.folder, self.environment)
        self.addCleanup(client.close)
        self.assertEqual(client.open((self.folder / ".bashrc").as_uri(), "set -e\n", "shellscript"), [])
        uri = (self.folder / "a.yml").as_uri()
        (found,) = client.open(uri, "- name: a\n  cron:\n    job: b\n    hour: 3\n", "yaml")
        self.assertEqual(found["range"], between(at(3, 4), at(3, 8)))
        document = {"textDocument": {"uri": uri}}
        hover = client.request("textDocument/hover", {**document, "position": at(3, 10)})["result"]
        self.assertIn("every minute from 03:00", hover["contents"]["value"])
        (hint,) = client.request("textDocument/inlayHint", {**document, "range": between(at(0, 0), at(9, 0))})["result"]
        self.assertEqual(hint["position"], at(1, 7))
        actions = client.request("textDocument/codeAction", {**document, "range": found["range"]})["result"]
        edits = {action["title"]: action["edit"]["changes"][uri][0] for action in actions}
        self.assertEqual(edits["Disable every-minute-of-hour for this line"]["range"]["start"], at(0, 0))

    def test_every_directive_counts(self):
        job = "---\nkind: CronJob\nspec:\n  schedule: '* 3 * * *'\n"
        pair = "# cronlint: disable=every-minute-of-hour\n" + job + "# cronlint: enable=every-minute-of-hour\n"
        far_above = "# cronlint: disable-next-line=schedule\n" + "# Why:\n" * 30 + "  schedule:"
        self.write("a.yml", pair * 500 + job.replace("  schedule:", far_above) + job)
        self.assertEqual(self.findings("a.yml"), [("a.yml", "every-minute-of-hour")])

    def test_every_key_and_every_variable_counts(self):
        keys = "".join(f"key{number}: 1\n" for number in range(300))
        self.write("a.yml", keys + "kind: CronJob\nspec:\n  schedule: 60 * * * *\n")
        self.assertEqual(self.findings("a.yml"), [("a.yml", "value-out-of-range")])
        variables = [(f"A{number}", 1) for number in range(40)] + [("SHELL", "/bin/bash")]
        tasks = "".join(f"- cron: env=yes name={name} job={value}\n" for name, value in variables)
        self.write("b.yml", tasks + "- cron: name=a minute=0 job='/opt/a &> /log'\n")
        self.assertEqual(self.findings("--dialect", "debian", "b.yml"), [])

    def test_a_suspended_job_gets_no_warning(self):
        for schedule, status in [("0 5 29 2 1", 0), ("* 3 * * *", 0), ("60 * * * *", 1)]:
            self.write("a.yml", f"kind: CronJob\nspec:\n  suspend: true\n  schedule: '{schedule}'\n")
            self.cronlint("--fail-on", "warning", "a.yml", status=status)
