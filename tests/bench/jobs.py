"""Varied, realistic and correct crontabs, the same for one seed."""
import random
from collections.abc import Callable

COMMANDS = [
    "/usr/local/bin/task-{n} --quiet",
    "/opt/app/bin/report --id {n} >> /var/log/report.log 2>&1",
    "cd /srv/site{n} && php artisan schedule:run > /dev/null 2>&1",
    "test -x /usr/sbin/tool{n} && /usr/sbin/tool{n} --clean",
    'tar czf "/backup/{n}-$(date +\\%F).tgz" /srv/data',
    "flock -n /run/lock/{n} rsync -a /srv/{n}/ backup:/srv/ | logger -t sync",
    "find /var/tmp/{n} -type f -mtime +7 -delete",
    "curl -fsS 'https://example.org/ping?job={n}' > /dev/null",
]


def schedule(chance: random.Random) -> str:
    minute, hour = chance.randrange(60), chance.randrange(24)
    return chance.choice([
        f"{minute} {hour} * * *",
        f"{minute} * * * *",
        f"*/{chance.choice([5, 10, 15, 30])} * * * *",
        f"{minute} {hour} * * {chance.choice(['0', '6', '1-5', 'MON-FRI', 'sun'])}",
        f"{minute} {hour} {chance.randint(1, 28)} * *",
        f"{minute % 30},{minute % 30 + 30} 8-18 * * 1-5",
        f"{minute} */{chance.choice([2, 4, 6])} * * *",
        chance.choice(["@daily", "@hourly", "@weekly"]),
    ])


def varied(lines: int, seed: int = 1) -> str:
    """One line in ten is a comment."""
    chance = random.Random(seed)
    rows = ["MAILTO=ops@example.org", "PATH=/usr/local/bin:/usr/bin:/bin"]
    for number in range(2, lines):
        job = f"{schedule(chance)} {chance.choice(COMMANDS).format(n=number)}"
        rows.append(f"# Jobs of group {number}" if number % 10 == 0 else job)
    return "\n".join(rows) + "\n"


def one_command(lines: int) -> str:
    chance = random.Random(2)
    return "".join(f"{schedule(chance)} /opt/job\n" for _ in range(lines))


def all_wrong(lines: int) -> str:
    chance = random.Random(3)
    faults = ["61 * * * * /opt/{n}", "0 9 * * Tues /opt/{n}", "0 2 * * * date +%F {n}", "0 2 * * /opt/{n}", "job {n}"]
    return "".join(chance.choice(faults).format(n=number) + "\n" for number in range(lines))


def repeated(head: str, form: str) -> Callable[[int], str]:
    return lambda count: head + "".join(form.format(n=n, time=f"{n % 60} {n % 24}") for n in range(count))


SOURCES = [
    ("a workflow", ".github/workflows/a.yml", repeated("on:\n  schedule:\n", "    - cron: '{time} * * *'\n")),
    ("CronJobs", "jobs.yaml", repeated("", "---\nkind: CronJob\nspec:\n  schedule: '{time} * * *'\n")),
    ("Ansible", "tasks.yml", repeated("", "- cron:\n    name: job {n}\n    minute: 5\n    job: /opt/job {n}\n")),
    ("a Dockerfile", "Dockerfile",
     repeated("FROM debian\nRUN <<END\n", "echo '{time} * * * root /opt/job {n}' >> /etc/cron.d/jobs\n")),
    ("a script", "install.sh", repeated("", "(crontab -l; echo '{time} * * * /opt/job {n}') | crontab -\n")),
]
