"""Holds what cronlint says of shells to the real ones."""
import random
import re

from tests.support.program import ProgramTest

PIECES = ("a b x=1 $x ${x} ${x:-y} ${#x} ' \" ` \\ $( $(( ( ) )) { } ${ ; ;; & && | || ! > >> < 2>&1 >& <> # "
          "if then elif else fi for in do done while until case esac 'q' \"q\" * [ ] f()").split()
COMMANDS = ["a", "a 'b c' \"$d\" > e 2>&1", "@ && @", "@ | @", "( @ )", "{ @; }", "a $( @ )", "a \"$( @ )\" `b`",
            "if @; then @; else @; fi", "for x in a b; do @; done", "while @; do @; done",
            "case $x in a|b) @;; *) @;; esac", "x=$((1 + (2))) a ${y:-\"z\"}"]


def valid_command(chance, depth=0):
    first, *rest = chance.choice(COMMANDS[:2] if depth > 1 else COMMANDS).split("@")
    return first + "".join(valid_command(chance, depth + 1) + part for part in rest)


def any_command(chance):
    if chance.random() < 0.4:
        return "".join(chance.choice(PIECES) + chance.choice(["", " ", " "]) for _ in range(chance.randint(1, 7)))
    command = valid_command(chance)
    place = chance.randrange(len(command))
    return command[:place] + chance.choice(PIECES + [""] * 30) + command[place + chance.randint(0, 2):]


SHELLS = {"/bin/dash": ["dash"], "/bin/ash": ["busybox", "sh"], "/bin/bash": ["bash"]}

# Each prints "yes" where the shell knows the syntax.
PROBES = [
    "echo no &>/dev/null; wait; echo yes", "echo no &>>/dev/null; wait; echo yes", "echo no >&/dev/null; echo yes",
    "echo yes |& cat", "cat <<< yes", "cat <(echo yes)", "[[ a ]] && echo yes", "[ a == a ] && echo yes",
    "((1)) && echo yes", "function f { echo yes; }; f", "a=(1); echo yes", "printf %s {y,es}; echo",
    "set -o pipefail; echo yes", "echo $'yes'", "a=ayes; echo ${a:1}", "a=yas; echo ${a/a/e}", "a=YES; echo ${a,,}",
    "source ./settings", ". settings", "let a=1 && echo yes", "pushd / >/dev/null && echo yes",
    "time cd / 2>/dev/null && echo yes",
    *(f'[ -n "${name}" ] && echo yes' for name in ["RANDOM", "HOSTNAME", "UID", "EUID", "EPOCHSECONDS", "OSTYPE"])]


class ShellsTest(ProgramTest):
    def test_it_never_calls_broken_what_a_shell_accepts(self):
        """With -n, a shell parses a command and does not run it."""
        chance = random.Random(1)
        commands = [any_command(chance).strip().rstrip("\\") for _ in range(3000)]
        # These would open a template's placeholder, which a later line might close.
        commands = [command for command in commands if not re.search(r"\{\{|(?<!\$)\{#", command)]
        for path, shell in SHELLS.items():
            # This dialect hands a command to the shell as it is.
            text = f"SHELL={path}\n" + "".join(f"@daily {command}\n" for command in commands)
            lines = self.cronlint("--dialect", "supercronic", text=text).stdout.splitlines()
            flagged = {int(line.split(":")[1]) - 2 for line in lines if line.endswith("[shell-syntax]")}
            refused = {index for index, command in enumerate(commands)
                       if self.call(*shell, "-n", text=command).returncode != 0}
            wrongly = [commands[index] for index in flagged - refused]
            # bash parses the inside of these only when it comes to run them.
            is_deferred = re.compile(r"`|\(\(" if shell == ["bash"] else "$^").search
            self.assertEqual([command for command in wrongly if not is_deferred(command)], [], path)
            self.assertGreater(len(flagged), 0.9 * len(refused))
            self.assertGreater(len(commands) - len(refused), 500)

    def test_it_knows_which_shell_lacks_what(self):
        self.write("settings", "echo yes\n")
        for path, shell in SHELLS.items():
            for probe in PROBES:
                works = self.call(*shell, "-c", probe).stdout == "yes\n"
                text = f"SHELL={path}\n@daily " + probe.replace("%", "\\%") + "\n"
                found = {rule for _, rule in self.findings("--dialect", "debian", text=text)}
                self.assertEqual(bool(found & {"bashism", "not-a-command"}), not works, f"{path}: {probe}")
