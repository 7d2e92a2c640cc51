"""Times cronlint beside its peers, and prints the table in docs/performance.md.

If CRONLINT_BENCH_REPOSITORY names a folder, a walk of it is timed too. Nothing in it is changed.
"""
import os
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from tests.bench import jobs, shapes
from tests.support.language_client import LanguageClient, at, between
from tests.support.program import PROGRAM, TOOLS

Work = Callable[[], object]


def process(*command: object, status: int = 0) -> Work:
    """Spawned without a fork, whose cost would hide the difference between small runs."""
    words = [str(word) for word in command]
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_RDWR, 0) for stream in range(3)]

    def run() -> None:
        _, result = os.waitpid(os.posix_spawnp(words[0], words, {"LC_ALL": "C"}, file_actions=silence), 0)
        if os.waitstatus_to_exitcode(result) != status:
            raise RuntimeError(f"{words[:3]} did not exit with {status}")
    return run


def compare(name: str, work: Work, peer_name: str, peer: Work, rounds: int) -> None:
    """The two take turns, so that a busy machine slows both. The first round only warms up."""
    times: tuple[list[float], list[float]] = ([], [])
    for _ in range(rounds + 1):
        for run, measured in zip((work, peer), times):
            start = time.perf_counter()
            run()
            measured.append(1000 * (time.perf_counter() - start))
    own, other = (statistics.median(measured[1:]) for measured in times)
    print_row(name, f"{own:.2f} ms", f"{peer_name}, {other:.2f} ms", own / other)


def print_row(name: str, own: str, other: str, ratio: float) -> None:
    print(f"| {name} | {own} | {other} | {ratio:.2f} |", flush=True)


def sample(name: str, text: str) -> Path:
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def against_crontab() -> None:
    for lines, rounds in [(20, 300), (9000, 60)]:
        path = sample("jobs", jobs.varied(lines))
        peer = process(TOOLS / "cron/usr/bin/crontab", "-n", path)
        compare(f"{lines:,} lines", process(PROGRAM, "--fail-on=note", path), "`crontab -n`", peer, rounds)


def growth() -> None:
    makers: list[tuple[str, Callable[[int], str], int]] = [
        ("varied", jobs.varied, 0), ("one command", jobs.one_command, 0), ("all wrong", jobs.all_wrong, 1)]
    for name, make, status in makers:
        large, small = (process(PROGRAM, sample(f"{lines}", make(lines)), status=status) for lines in (90000, 9000))
        compare(f"90,000 lines, {name}", large, "9,000 such lines", small, 10)


def growth_of_sources() -> None:
    for name, path, make in jobs.SOURCES:
        large, small = (process(PROGRAM, sample(f"{count}/{path}", make(count))) for count in (10000, 1000))
        compare(f"10,000 jobs, {name}", large, "1,000 such jobs", small, 10)


def sample_repository(name: str, files: shapes.Files) -> str:
    subprocess.run(["git", "init", "--quiet", name], check=True)
    for path, text in files.items():
        sample(f"{name}/{path}", text)
    return name


def checking(shape: shapes.Shape, count: int) -> Work:
    return process(PROGRAM, "--fail-on=never", sample_repository(f"{shape.__name__}{count}", shape(count)))


def fixing(shape: shapes.Shape, count: int) -> Work:
    """Each run first writes the faults back. It fails if it leaves one of them."""
    files = shape(count)
    name = sample_repository(f"{shape.__name__}{count}", files)
    fix = process(PROGRAM, "--fix", "--unsafe-fixes", name)

    def run() -> None:
        for path, text in files.items():
            sample(f"{name}/{path}", text)
        fix()
    return run


def growth_of_shapes() -> None:
    for name, prepare, shape, count in [
            ("CronJobs on one line", checking, shapes.yaml_on_one_line, 10000),
            ("CronJobs, with `--fix`", fixing, shapes.fixable_cron_jobs, 10000),
            ("Ansible tasks, with `--fix`", fixing, shapes.fixable_ansible_tasks, 10000),
            ("Dockerfiles and as many crontabs", checking, shapes.dockerfiles_and_crontabs, 1000),
            ("Dockerfiles and ten files for each", checking, shapes.dockerfiles_and_files, 1000),
            ("lines of `.gitignore` and as many files", checking, shapes.long_gitignore, 10000)]:
        compare(f"{count:,} {name}", prepare(shape, count), "a tenth of that", prepare(shape, count // 10), 5)


def memory() -> None:
    for lines in (20, 90000):
        path = sample("jobs", jobs.varied(lines))
        measured = subprocess.run(["/usr/bin/time", "-f", "%M", PROGRAM, path], capture_output=True, check=True)
        print(f"| Peak memory, {lines:,} lines | {int(measured.stderr) * 1024 / 1e6:.1f} MB | | |")


def editing() -> None:
    path = sample("jobs", jobs.varied(1000)).resolve()
    client = LanguageClient(".", {})
    client.open(path.as_uri(), path.read_text())
    change = {"range": between(at(501, 0), at(502, 0)), "text": "61 * * * * /opt/job\n"}
    compare("An edit in 1,000 lines", lambda: client.change(path.as_uri(), change),
            "a whole run", process(PROGRAM, path), 200)
    client.close()


def folder() -> None:
    paths = [sample(f"many/{number}.cron", jobs.varied(8, number)) for number in range(5000)]
    walk = process(PROGRAM, "many")
    compare("5,000 files of 8 lines", walk, "`cat`", process("cat", *paths), 20)
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    for _ in range(10):
        walk()
    after, elapsed = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter() - start
    busy = (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime) / elapsed
    print(f"\nThe folder keeps {busy:.1f} of {os.cpu_count()} cores busy.")


def repository() -> None:
    """Source files in 2,000 folders, with Dockerfiles, a few crontabs, and code that is named after cron."""
    subprocess.run(["git", "init", "--quiet", "large"], check=True)
    sample("large/.gitignore", "build/\n*.o\n")
    sample("large/Dockerfile", "FROM debian\nRUN apt-get install -y cron\nCOPY . /app\nRUN crontab /app/jobs\n")
    sample("large/jobs", jobs.varied(8))
    for number in range(2000):
        name = f"large/service{number // 40}/{'cron' if number % 100 == 0 else 'part'}{number % 40}"
        for file in range(10):
            sample(f"{name}/file{file}.{['go', 'py', 'yaml', 'sh', 'txt'][file % 5]}", "value = call(a, b)\n" * 300)
        if number % 40 == 0:
            sample(f"{name}/Dockerfile", "FROM alpine\nCOPY crontab /etc/crontabs/root\n")
            sample(f"{name}/crontab", jobs.varied(8))
    peer = process("rg", "-l", "-i", "--hidden", "cron", "large")
    compare("A repository of 20,000 files", process(PROGRAM, "--fail-on=never", "large"), "`rg -l -i cron`",
            peer, 20)


def real_repository(path: Path) -> None:
    peer = process("rg", "-l", "-i", "--hidden", "cron", path)
    compare(f"The repository {path.name}", process(PROGRAM, "--fail-on=never", path), "`rg -l -i cron`", peer, 20)


def main() -> None:
    named = os.environ.get("CRONLINT_BENCH_REPOSITORY")
    real = Path(named).resolve(strict=True) if named else None
    print("| Work | cronlint | Compared with | Ratio |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for part in (against_crontab, growth, growth_of_sources, growth_of_shapes, memory, editing, repository):
            part()
        if real:
            real_repository(real)
        folder()


if __name__ == "__main__":
    main()
