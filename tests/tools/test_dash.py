"""Compares the shell checker with "dash -n", which parses a command and does not run it."""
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


class DashTest(ProgramTest):
    def test_it_never_calls_broken_what_dash_accepts(self):
        chance = random.Random(1)
        commands = [any_command(chance).strip().rstrip("\\") for _ in range(3000)]
        # These would open a template's placeholder, which a later line might close.
        commands = [command for command in commands if not re.search(r"\{\{|(?<!\$)\{#", command)]
        # This dialect hands a command to the shell as it is.
        text = "".join(f"@daily {command}\n" for command in commands)
        lines = self.cronlint("--dialect", "supercronic", text=text).stdout.splitlines()
        flagged = {int(line.split(":")[1]) - 1 for line in lines if line.endswith("[shell-syntax]")}
        refused = {index for index, command in enumerate(commands)
                   if self.call("dash", "-n", text=command).returncode != 0}
        self.assertEqual([commands[index] for index in flagged - refused], [])
        self.assertGreater(len(flagged), 0.9 * len(refused))
        self.assertGreater(len(commands) - len(refused), 500)
