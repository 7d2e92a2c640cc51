import json
import re
from urllib.parse import unquote, unquote_to_bytes
from xml.etree import ElementTree

from tests.support.program import CLEAN, FAULTY, FIXABLE, FIXED, PROJECT, ProgramTest

NAME = "a\"'<&%0A::,\n\x1b[2J\udcff.cron"
CONTENT = b"0 0 * * 1\x1b[2J a\n<&\"]]>%0A::\xff\xc2\x9b\n"


class FormatTest(ProgramTest):
    def render(self, form):
        self.write(NAME, CONTENT)
        done = self.cronlint("--format", form, "--", NAME, "gone\x1b[2J", status=2)
        self.assertNotRegex(done.stdout + done.stderr, "[\x00-\x09\x0b-\x1f\x7f-\x9f\udc80-\udcff]")
        return done.stdout

    def test_text_and_rich(self):
        self.assertEqual(len(self.render("text").splitlines()), 2)
        self.assertIn("1\\x1b[2J", self.render("rich"))

    def test_json(self):
        report = json.loads(self.render("json"))
        self.assertEqual((report["version"], len(report["failures"])), (1, 1))
        self.assertEqual([found["file"] for found in report["diagnostics"]], 2 * [NAME.replace("\udcff", "\ufffd")])

    def test_json_has_spans_and_fixes(self):
        (found,) = json.loads(self.cronlint("--format", "json", text=FIXABLE).stdout)["diagnostics"]
        self.assertEqual(found["start"], {"line": 1, "column": 9, "offset": 8})
        (edit,) = found["fix"]["edits"]
        start, end = edit["start"]["offset"], edit["end"]["offset"]
        self.assertEqual(FIXABLE[:start] + edit["replacement"] + FIXABLE[end:], FIXED)

    def test_sarif(self):
        (run,) = json.loads(self.render("sarif"))["runs"]
        self.assertFalse(run["invocations"][0]["executionSuccessful"])
        self.assertEqual(len(run["results"]), 2)
        for result in run["results"]:
            self.assertEqual(run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"], result["ruleId"])
            uri = result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
            self.assertEqual(unquote_to_bytes(uri), NAME.encode(errors="surrogateescape"))

    def test_sarif_doubles_braces_in_messages_only(self):
        (run,) = json.loads(self.cronlint("--format=sarif", text="A=${0} # {b}\n").stdout)["runs"]
        expansion, comment = run["results"]
        self.assertIn("'${{0}}'", expansion["message"]["text"])
        (change,) = comment["fixes"][0]["artifactChanges"]
        self.assertEqual(change["replacements"][0]["insertedContent"]["text"], "# {b}\n")

    def test_github(self):
        _, second = self.render("github").splitlines()
        name, message = re.fullmatch(r"::error file=([^:,]*),line=2,col=1,[^:]*::(.*)", second).groups()
        self.assertTrue(unquote(name).startswith("a\"'<&%0A::,\n"))
        self.assertIn('<&"]]>%0A::', unquote(message))

    def test_checkstyle(self):
        (file,) = ElementTree.fromstring(self.render("checkstyle"))
        self.assertTrue(file.get("name").startswith("a\"'<&%0A::,\n"))
        self.assertIn('<&"]]>', file[1].get("message"))

    def test_gitlab_fingerprints_are_distinct_and_survive_a_move(self):
        def fingerprints(text):
            return [found["fingerprint"] for found in json.loads(self.cronlint("--format=gitlab", text=text).stdout)]
        self.assertEqual(len(json.loads(self.render("gitlab"))), 2)
        self.assertEqual(len(set(fingerprints(FAULTY * 2))), 2)
        self.assertEqual(fingerprints(FAULTY * 2), fingerprints(CLEAN + FAULTY * 2))

    def test_paths_for_ci_are_from_the_top_of_the_repository(self):
        self.git("init")
        path = self.write("a/b/c.cron", FAULTY)
        (self.folder / "link").symlink_to(self.folder)
        for folder, name in [(".", "./a//b/c.cron"), (".", path), ("a", "."), ("a/b", "../b/c.cron"), ("link/a", path)]:
            for form, key in [("github", "file=%s,"), ("gitlab", '"path":"%s"'), ("sarif", '"uri":"%s"')]:
                done = self.cronlint("--format", form, name, cwd=self.folder / folder)
                self.assertIn(key % "a/b/c.cron", done.stdout)

    def test_without_git_the_runner_names_the_top(self):
        path = self.write("a/c.cron", FAULTY)
        done = self.cronlint("--format=gitlab", "c.cron", cwd=path.parent, env={"CI_PROJECT_DIR": str(self.folder)})
        self.assertIn('"path":"a/c.cron"', done.stdout)

    def test_reports_are_valid_for_no_file_and_for_many(self):
        for count in [0, 3]:
            for number in range(count):
                self.write(f"{number}.cron", FAULTY)
            self.assertEqual(len(json.loads(self.cronlint("--format=gitlab").stdout)), count)
            self.assertEqual(len(json.loads(self.cronlint("--format=json").stdout)["diagnostics"]), count)
            self.assertEqual(len(ElementTree.fromstring(self.cronlint("--format=checkstyle").stdout)), count)

    def test_the_github_matcher_takes_each_line_once(self):
        matchers = json.loads((PROJECT / "linter/editors/matchers/github.json").read_text())["problemMatcher"]
        patterns = [matcher["pattern"][0] for matcher in matchers]
        lines = self.cronlint(text=FAULTY + "* 3 * * * a\n*/45 * * * * b\n").stdout.splitlines()
        codes = [match[pattern["code"]] for line in lines for pattern in patterns
                 if (match := re.match(pattern["regexp"], line))]
        self.assertEqual(codes, ["value-out-of-range", "every-minute-of-hour", "uneven-step"])
