"""What the language server does while a job is being written."""
import subprocess

from tests.support.language_client import LanguageClient, at, between
from tests.support.program import CLEAN, FAULTY, PROGRAM, ProgramTest

URI = "untitled:Untitled-1"
DOCUMENT = {"textDocument": {"uri": URI}}


class TypingTest(ProgramTest):
    def start(self, capabilities=None, **members):
        client = LanguageClient(self.folder, self.environment, capabilities, **members)
        self.addCleanup(client.close)
        return client

    def type_line(self, client, text, above=CLEAN):
        """The rules that show at any keystroke."""
        client.open(URI, above)
        line = above.count("\n")
        return {found["code"] for column, key in enumerate(text)
                for found in client.change(URI, {"range": between(at(line, column), at(line, column)), "text": key})}

    def ask(self, client, feature, text):
        """At the | in the text."""
        before = text[:text.index("|")].split("\n")
        client.open(URI, text.replace("|", ""))
        position = at(len(before) - 1, len(before[-1]))
        return client.request(f"textDocument/{feature}", {**DOCUMENT, "position": position})["result"]

    def test_no_keystroke_of_a_right_line_shows_a_fault(self):
        client = self.start()
        for line in ['*/15 9-17 * * MON-FRI /opt/sync "$(date +\\%F)" > /dev/null 2>&1', "@daily cd /srv && make",
                     "1,15 22 1,10 JAN * /opt/a", 'MAILTO="a@example.org"', "CRON_TZ=Europe/Berlin",
                     "# cronlint: disable=bashism"]:
            self.assertEqual(self.type_line(client, line), set(), line)
        self.assertEqual(self.type_line(client, "0 2 * * * www-data /opt/a", "@daily root a\n"), set())

    def test_a_finished_fault_shows_at_once(self):
        client = self.start()
        for line, rule in [("61", None), ("61 * * * * a", "value-out-of-range"), ("0 9 * * Tues a", "unknown-name"),
                           ("0 2 * * /opt/a", "field-count")]:
            self.assertEqual(self.type_line(client, line), {rule} - {None})

    def test_saving_or_editing_elsewhere_shows_the_rest(self):
        client = self.start()
        client.open(URI, CLEAN + "\n")
        self.assertEqual(client.change(URI, {"text": CLEAN + "0 2 * * *\n"}), [])
        client.notify("textDocument/didSave", DOCUMENT)
        self.assertEqual(client.receive()["params"]["diagnostics"][0]["code"], "missing-command")
        self.assertEqual(client.change(URI, {"text": CLEAN + "0 2 * * * \n"}), [])
        self.assertEqual(len(client.change(URI, {"text": " " + CLEAN + "0 2 * * * \n"})), 1)

    def test_signature_help(self):
        client = self.start()
        for text, label, values in [("|", "<minute>", "0-59"), ("0 |", "<hour>", "0-23"),
                                    ("0 2 * JA|N * a", "<month>", "1-12 or JAN-DEC"),
                                    ("# cronlint: dialect=busybox\n0 2 * * |", "<day of week>", "0-6"),
                                    ("# cronlint: kind=system\n@daily |", "<user>", "whom")]:
            found = self.ask(client, "signatureHelp", text + "\n")
            parameter = found["signatures"][0]["parameters"][found["activeParameter"]]
            self.assertEqual(parameter["label"], label)
            self.assertIn(values, parameter["documentation"])
        self.assertIsNone(self.ask(client, "signatureHelp", "# a |\n"))

    def test_hover_over_a_field_and_a_rule(self):
        client = self.start()
        self.assertIn("the hour: 9 to 17", self.ask(client, "hover", "0 9|-17 * * * a\n")["contents"]["value"])
        self.assertIn("**bashism**", self.ask(client, "hover", "# cronlint: disable=bas|hism\n")["contents"]["value"])

    def test_completion_of_zones_and_variables(self):
        client = self.start()
        for text, label in [("CRON_TZ=Eur|", "Europe/Berlin"), ("MA|", "MAILTO="), ("# cronlint: dialect=|", "macos")]:
            self.assertIn(label, [item["label"] for item in self.ask(client, "completion", text)])

    def test_a_plain_client_gets_plain_answers(self):
        client = self.start({"textDocument": {"hover": {"contentFormat": ["plaintext"]}, "publishDiagnostics": {},
                                              "codeAction": {}}})
        self.assertIs(client.capabilities["codeActionProvider"], False)
        self.assertNotIn("**", self.ask(client, "hover", "|@daily a\n")["contents"]["value"])
        self.assertNotIn("relatedInformation", client.open(URI, "# hourly\n@daily a\n")[0])

    def test_an_unsaved_document_lies_in_the_first_workspace_folder(self):
        self.write("a/.cronlint.toml", '[rules]\nvalue-out-of-range = "off"\n')
        folders = [{"uri": (self.folder / "a").as_uri(), "name": "a"}]
        client = self.start(workspaceFolders=folders)
        self.assertEqual(client.open(URI, FAULTY), [])
        client.notify("workspace/didChangeWorkspaceFolders", {"event": {"added": [], "removed": folders}})
        self.assertEqual(len(client.receive()["params"]["diagnostics"]), 1)

    def test_it_ends_with_its_editor(self):
        with subprocess.Popen(["sleep", "60"]) as editor, subprocess.Popen(
                [PROGRAM, "lsp", f"--clientProcessId={editor.pid}"], stdin=subprocess.PIPE) as server:
            with self.assertRaises(subprocess.TimeoutExpired):
                server.wait(1.5)
            editor.kill()
            editor.wait()
            self.assertEqual(server.wait(30), 1)
