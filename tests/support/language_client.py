"""Just enough of a language client to test the server over its real streams."""
import json
import subprocess

from tests.support.program import PROGRAM


class LanguageClient:
    def __init__(self, folder, environment, capabilities=None, program=PROGRAM, **members):
        self.process = subprocess.Popen([program, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        cwd=folder, env=environment)
        answer = self.request("initialize", {"capabilities": capabilities or {}, **members})
        self.capabilities = answer["result"]["capabilities"]

    def send_bytes(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send_body(self, body):
        self.send_bytes(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def notify(self, method, params=None, **members):
        self.send_body(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **members}).encode())

    def receive(self):
        header = self.process.stdout.readline()
        assert header.startswith(b"Content-Length: ") and self.process.stdout.readline() == b"\r\n", header
        return json.loads(self.process.stdout.read(int(header.split()[1])))

    def request(self, method, params=None):
        self.notify(method, params, id=1)
        return self.receive()

    def open(self, uri, text, language="crontab"):
        document = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})
        return self.receive()["params"]["diagnostics"]

    def change(self, uri, *changes):
        self.notify("textDocument/didChange", {"textDocument": {"uri": uri, "version": 2}, "contentChanges": changes})
        return self.receive()["params"]["diagnostics"]

    def close(self):
        self.request("shutdown")
        self.notify("exit")
        self.process.communicate(timeout=30)
        return self.process.returncode


def at(line, character):
    return {"line": line, "character": character}


def between(start, end):
    return {"start": start, "end": end}
