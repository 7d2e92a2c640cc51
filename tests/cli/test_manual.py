import re

from tests.support.program import PROJECT, ProgramTest

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]


class ManualTest(ProgramTest):
    def test_console_examples_show_real_output(self):
        examples = 0
        for page in PAGES:
            for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S):
                for command, output in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                    examples += 1
                    if command.startswith("cat "):
                        self.write(command[4:], output)
                    else:
                        self.assertEqual(self.call("sh", "-c", f"{{ {command}; }} 2>&1").stdout, output, page)
        self.assertGreater(examples, 5)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page}: {target}")

    def test_every_option_is_documented(self):
        options = re.findall(r"^  (--[\w-]+)", self.cronlint("--help", status=0).stdout, re.M)
        self.assertIn("--dialect", options)
        usage = (PROJECT / "docs/usage.md").read_text()
        self.assertEqual([option for option in options if option not in usage], [])

    def test_a_rule_has_a_page(self):
        self.assertRegex(self.cronlint("rules", status=0).stdout, r"(?m)^bashism +command +warning ")
        self.assertIn("Option minutes (default 5)", self.cronlint("rules", "missing-lock", status=0).stdout)
