import shutil

from tests.support.language_client import LanguageClient
from tests.support.program import FAULTY, PROGRAM, PROJECT, ProgramTest

BUILD = PROGRAM.parents[1]


class InstallTest(ProgramTest):
    def test_the_packages(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder, status=0)
        (package,) = self.folder.glob("*.deb")
        self.assertRegex(self.call("dpkg-deb", "--field", package, "Depends").stdout, r"tzdata.*libc6")
        self.call("dpkg-deb", "--extract", package, "deb", status=0)
        shutil.unpack_archive(next(self.folder.glob("*.tar.gz")), self.folder / "tar")
        for prefix in [self.folder / "deb/usr", next((self.folder / "tar").iterdir())]:
            self.assertIn("[value-out-of-range]", self.call(prefix / "bin/cronlint", text=FAULTY, status=1).stdout)
            page = self.call("groff", "-man", "-ww", "-Tutf8", prefix / "share/man/man1/cronlint.1", status=0)
            self.assertEqual(page.stderr, "")
            for name in ["bash-completion/completions/cronlint", "zsh/site-functions/_cronlint",
                         "cronlint/editors/neovim/ftdetect/cronlint.vim", "cronlint/editors/emacs/cronlint.el"]:
                self.assertTrue((prefix / "share" / name).exists(), name)

    def build_example(self, name):
        self.call("cmake", "--install", BUILD, "--prefix", "prefix", status=0)
        shutil.copytree(PROJECT / "tests/example" / name, self.folder / "example")
        self.call("cmake", "-S", "example", "-B", "out", f"-DCMAKE_PREFIX_PATH={self.folder / 'prefix'}", status=0)
        self.call("cmake", "--build", "out", status=0)
        return self.folder / "out/team_lint"

    def test_a_project_outside_the_checkout_is_the_whole_program(self):
        program = self.build_example("program")
        text = "@daily sh -c 'curl http://localhost/'\n"
        path = self.write("a.cron", text)
        self.assertRegex(self.call(program, status=0).stdout, r"^a.cron:1:15: warning: .*\[curl-without-fail\]\n$")
        self.assertEqual(self.call(program, "--disable", "team", status=0).stdout, "")
        self.assertIn("hides an HTTP error", self.call(program, "rules", "team", status=0).stdout)
        self.call(program, "--unsafe-fixes", status=0)
        self.assertEqual(path.read_text(), text.replace("curl", "curl --fail"))
        client = LanguageClient(self.folder, self.environment, program=program)
        self.assertEqual([each["code"] for each in client.open(path.as_uri(), text)], ["curl-without-fail"])
        self.assertEqual(client.close(), 0)

    def test_a_project_outside_the_checkout_uses_the_library(self):
        done = self.call(self.build_example("library"), text="@daily root /opt/job\n", status=1)
        self.assertEqual(done.stdout, "7: this job runs as root [no-root]\n")
        headers = self.folder / "prefix/include/cronlint"
        self.call("g++", "-std=c++20", "-fsyntax-only", "-I", headers, *headers.rglob("*.hpp"), status=0)

    def test_bash_completion(self):
        script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _cronlint; echo "${COMPREPLY[@]}"'
        for words, expected in [("exp", "explain"), ("--dialect bu", "busybox"), ("next --pre", "--previous"),
                                ("--disable host,bas", "host,bashism")]:
            done = self.call("bash", "-c", script, PROJECT / "linter/packaging/completion.bash", "cronlint",
                             *words.split())
            self.assertEqual(done.stdout, expected + "\n")

    def test_zsh_completion(self):
        self.write("functions/_cronlint", (PROJECT / "linter/packaging/completion.zsh").read_text())
        script = ("zmodload zsh/zpty; zpty shell zsh -f; "
                  "zpty -w shell 'fpath=($PWD/functions $fpath); autoload compinit; compinit -u -D'; "
                  "zpty -w -n shell $'cronlint --dialect bu\\t--disable bas\\t'; "
                  "zpty -r shell seen '*busybox*bashism*'")
        self.call("zsh", "-fc", script, timeout=60, status=0, env={"TERM": "xterm"})
