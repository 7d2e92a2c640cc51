"""Inputs on which a naive linter takes quadratic time. Each maps paths to their text, for a given size."""
from collections.abc import Callable

from tests.bench import jobs

Files = dict[str, str]
Shape = Callable[[int], Files]


def yaml_on_one_line(count: int) -> Files:
    items = jobs.repeated("", "{{kind: CronJob, spec: {{schedule: '{time} * * *'}}}}, ")(count)
    return {"jobs.yaml": "{kind: List, items: [" + items + "]}\n"}


def fixable_cron_jobs(count: int) -> Files:
    """Kubernetes has no weekday 7."""
    return {"jobs.yaml": jobs.repeated("", "---\nkind: CronJob\nspec:\n  schedule: '{time} * * 7'\n")(count)}


def fixable_ansible_tasks(count: int) -> Files:
    """Each '%' needs a backslash."""
    task = "- cron:\n    name: job {n}\n    minute: 5\n    job: /opt/job {n} $(date +%F)\n"
    return {"tasks.yml": jobs.repeated("", task)(count)}


def dockerfiles_and_crontabs(count: int) -> Files:
    """All are in one folder, so any Dockerfile might install any crontab."""
    files = {}
    for number in range(count):
        files[f"Dockerfile.{number}"] = f"FROM alpine\nCOPY {number}.cron /etc/crontabs/root\nCMD crond -f\n"
        files[f"{number}.cron"] = f"0 3 * * * echo {number}\n"
    return files


def dockerfiles_and_files(count: int) -> Files:
    """Each Dockerfile copies the whole folder, which has ten other files for each of them."""
    files = {"jobs": "0 3 * * * echo done\n"}
    for number in range(count):
        files[f"Dockerfile.{number}"] = "FROM alpine\nCOPY . /app\nRUN crontab /app/jobs\nCMD crond -f\n"
        for other in range(10):
            files[f"part{number}/file{other}.txt"] = "text\n"
    return files


def long_gitignore(count: int) -> Files:
    """As many patterns as crontabs. None matches, so none ends the search early."""
    forms = ["name{n}", "*.suffix{n}", "/build/out{n}/", "prefix{n}*", "logs/**/*.{n}", "[Tt]emp{n}"]
    files = {f"part{number // 100}/{number}.cron": "0 3 * * * echo done\n" for number in range(count)}
    files[".gitignore"] = "".join(forms[number % len(forms)].format(n=number) + "\n" for number in range(count))
    return files
