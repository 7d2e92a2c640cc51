import json

from tests.support.language_client import LanguageClient, at, between
from tests.support.program import CLEAN, FAULTY, FIXABLE, FIXED, PROJECT, TRICKY, ProgramTest

URI = "untitled:Untitled-1"


def apply(text, action):
    """For texts whose characters are all one UTF-16 unit."""
    lines = text.splitlines(keepends=True)
    for edit in reversed(action["edit"]["changes"][URI]):
        start, end = (len("".join(lines[:p["line"]])) + p["character"] for p in edit["range"].values())
        text = text[:start] + edit["newText"] + text[end:]
    return text


class LanguageServerTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.client = self.start()

    def start(self, capabilities=None):
        client = LanguageClient(self.folder, self.environment, capabilities)
        self.addCleanup(lambda: self.assertEqual(client.close(), 0))
        return client

    def ask(self, feature, text, **params):
        self.client.open(URI, text)
        return self.client.request(f"textDocument/{feature}", {"textDocument": {"uri": URI}, **params})["result"]

    def actions(self, text, line=0):
        found = self.ask("codeAction", text, range=between(at(line, 0), at(line, 0)), context={"diagnostics": []})
        return {action["title"]: apply(text, action) for action in found}

    def test_diagnostics_are_those_of_the_command_line(self):
        for path in (PROJECT / "fixtures/rules").glob("*.cron"):
            report = json.loads(self.cronlint("--format=json", "--column-unit=utf16", path).stdout)
            found = self.client.open(path.as_uri(), path.read_bytes().decode())
            self.assertEqual([(each["code"], each["message"], each["range"]["start"]["line"] + 1) for each in found],
                             [(each["rule"], each["message"], each["start"]["line"]) for each in report["diagnostics"]])

    def test_positions_are_utf16_unless_utf8_is_offered(self):
        self.assertEqual(self.client.open(URI, TRICKY)[0]["range"], between(at(1, 19), at(1, 20)))
        self.assertEqual(self.client.change(URI, {"range": between(at(1, 19), at(1, 19)), "text": "\\"}), [])
        client = self.start({"general": {"positionEncodings": ["utf-16", "utf-8"]}})
        self.assertEqual(client.capabilities["positionEncoding"], "utf-8")
        self.assertEqual(client.open(URI, TRICKY)[0]["range"]["start"], at(1, 22))

    def test_the_configuration_is_reloaded(self):
        uri = (self.folder / "caf\u00e9 #1/a.cron").as_uri()
        self.assertEqual(self.client.open(uri, FAULTY)[0]["severity"], 1)
        self.write("draft", 'rules.value-out-of-range = "note"')
        self.write("caf\u00e9 #1/a.cron", "")
        (self.folder / "draft").rename(self.folder / "caf\u00e9 #1/.cronlint.toml")
        self.assertEqual(self.client.receive()["params"]["diagnostics"][0]["severity"], 3)
        self.write("draft", "nonsense = 1").rename(self.folder / "caf\u00e9 #1/.cronlint.toml")
        self.assertIn("unknown key", self.client.receive()["params"]["diagnostics"][0]["message"])

    def test_an_excluded_file_is_left_alone(self):
        self.write(".cronlint.toml", 'exclude = ["old/"]')
        self.assertEqual(self.client.open((self.folder / "old/a.cron").as_uri(), FAULTY), [])

    def test_code_actions(self):
        self.assertEqual(self.actions(CLEAN + FIXABLE + "@DAILY a\n#\n", 1), {
            "Write 'Tue'": CLEAN + FIXED + "@DAILY a\n#\n",
            "Disable unknown-name for this line":
                CLEAN + "# cronlint: disable-next-line=unknown-name\n" + FIXABLE + "@DAILY a\n#\n",
            "Disable unknown-name for this file":
                "# cronlint: disable-file=unknown-name\n" + CLEAN + FIXABLE + "@DAILY a\n#\n",
            "Apply all safe fixes": CLEAN + FIXED + "@daily a\n#\n"})
        self.assertIn("Write '0' (unsafe)", self.actions("* 3 * * * a\n"))
        self.assertEqual(self.actions("\ufeff" + FIXABLE[:-1])["Apply all safe fixes"], FIXED)

    def test_an_added_comment_changes_nothing_else(self):
        directive = "# cronlint: disable-file=value-out-of-range\n"
        job = "echo '60 * * * * a' | crontab -\n"
        for name, above, below in [
                ("Dockerfile", "# syntax=a/b\n#  Escape = `\n#check=skip=all\n", "FROM a\nRUN " + job),
                ("a.sh", "#!/bin/sh\n", job),
                ("a.cron.j2", "#jinja2: trim_blocks: False\n", FAULTY),
                ("a.yml", "{{- if .a -}}\nkind: CronJob\nspec:\n", "schedule: 60 * * * *\n{{- end }}\n")]:
            indent = "  " if name == "a.yml" else ""
            text, uri = above + indent + below, (self.folder / name).as_uri()
            self.client.open(uri, text)
            found = self.client.request("textDocument/codeAction", {
                "textDocument": {"uri": uri}, "range": between(at(0, 0), at(9, 0)), "context": {"diagnostics": []}})
            action, = [each for each in found["result"] if each["title"].endswith("for this file")]
            action["edit"]["changes"][URI] = action["edit"]["changes"][uri]
            self.assertEqual(apply(text, action), above + indent + directive + indent + below)
        self.assertEqual(self.actions("{{ a }}\n{%- if a %}" + CLEAN + "{% endif %}\n", 1), {})

    def test_phrase_actions(self):
        self.assertEqual(self.actions("every day at 00:00 /opt/job\n")["Convert to '0 0 * * *'"], CLEAN)
        commented = "# schedule: every day at 00:00\n" + CLEAN
        self.assertEqual(self.actions(CLEAN), {"Add a schedule comment": commented})
        self.assertEqual(self.actions(commented, 1), {})

    def test_hover_and_inlay_hints(self):
        shown = self.ask("hover", FIXED, position=at(0, 2))["contents"]["value"]
        self.assertIn("at 09:00, every Tuesday", shown)
        self.assertIn("Tuesday 2027-01-05 at 09:00", shown)
        self.assertIsNone(self.ask("hover", "# note\n", position=at(0, 2)))
        hints = self.ask("inlayHint", FAULTY + FIXED, range=between(at(0, 0), at(9, 0)))
        self.assertEqual([(hint["position"], hint["label"]) for hint in hints],
                         [(at(1, 20), "at 09:00, every Tuesday")])

    def test_completion(self):
        for text, label in [("@", "@daily"), ("0 0 1 J", "JAN"), ("0 0 * * MON-", "FRI"), ("# ", "schedule: "),
                            ("# cronlint: dis", "disable="), ("# cronlint: dialect=", "busybox"),
                            ("# cronlint: disable=host,b", "bashism")]:
            self.assertIn(label, [item["label"] for item in self.ask("completion", text, position=at(0, len(text)))])
        self.assertEqual(self.ask("completion", CLEAN, position=at(0, 14)), [])

    def test_nothing_ends_it(self):
        for body, code in [(b"{", -32700), (b"\xff", -32700), (b"[" * 100000, -32700), (b"[]", -32600),
                           (b'{"id":1,"method":"nonsense"}', -32601),
                           (b'{"id":1,"method":"textDocument/hover","params":7}', -32602)]:
            self.client.send_body(body)
            self.assertEqual(self.client.receive()["error"]["code"], code)
        self.client.send_bytes(b"garbage\r\n\r\nContent-Length: -1\r\n\r\n")
        self.assertEqual(self.client.receive()["error"]["code"], -32600)
        self.client.notify("textDocument/didChange", {"textDocument": {"uri": "unopened"}})
        self.client.notify("$/unknown")
        line = "0 9 1-7,L * MON#2 echo \"$(date +%F)\" `a` ${b"
        for length in range(len(line)):
            typed = line[:length]
            self.assertNotIn(typed, self.actions(typed).values(), "an action changes nothing")
        self.assertIn("Disable field-count for this line", self.actions(line[:5]))
