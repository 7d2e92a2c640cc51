#include "tests/support/faulty_job_files.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "tests/support/faulty_crontabs.hpp"

namespace cronlint::test {
namespace {

/// dash's `echo` reads escapes such as `\\`, and bash's does not. Both leave `\%` alone.
bool is_echoed_differently(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (text[offset] == '\\' && byte_at(text, offset + 1) != '%') {
      return true;
    }
  }
  return false;
}

class JobFileWriter {
 public:
  JobFileWriter(Choices& choices, std::string_view arguments)
      : choices_(choices), arguments_(arguments) {}

  JobFile workflow() {
    file_ = {.name = ".github/workflows/nightly.yml", .service = "github"};
    add_text("on:\n  schedule:");
    const std::string schedule = faulty_schedule(choices_);
    const bool has_anchor = add_yaml_value("    - cron: ", schedule);
    const bool is_compared = choices_.one_in(4);
    if (is_compared) {
      file_.lines.back().is_depended_on = true;
    }
    if (choices_.one_in(3)) {
      file_.lines.push_back(
          {"    - {cron: ", faulty_schedule(choices_), Quoting::yaml_single, "}"});
    }
    add_text("jobs:\n  build:\n    runs-on: ubuntu-latest");
    if (is_compared) {
      const std::string test =
          "github.event.schedule == " + write_quoted(schedule, Quoting::yaml_single);
      add_text("    if: " + write_quoted(test, yaml_quoting()));
    }
    if (has_anchor) {
      add_text("    env:\n      WHEN: *shared");
    }
    add_text("    steps:\n      - run: date +%F");
    return file_;
  }

  JobFile manifest() {
    file_ = {.name = "job.yaml", .service = "kubernetes"};
    add_text("apiVersion: batch/v1\nkind: CronJob\nspec:");
    const bool has_anchor = add_yaml_value("  schedule: ", faulty_schedule(choices_));
    add_text("  jobTemplate:\n    metadata:\n      annotations:\n        format: date +%F");
    if (has_anchor) {
      add_text("        when: *shared");
    }
    return file_;
  }

  JobFile playbook() {
    file_ = {.name = "tasks.yml", .kind = choices_.pick({Kind::user, Kind::system})};
    const bool has_pairs = choices_.one_in(4);
    add_text("- name: Install it");
    if (has_pairs) {
      add_text("  cron: >\n    name=a");
    } else {
      add_text(choices_.text({"  cron:", "  ansible.builtin.cron:"}) + "\n    name: a");
    }
    const auto add_parameter = [&](const std::string& key, const std::string& value) {
      if (has_pairs) {
        file_.lines.push_back({"    " + key + "=", value, Quoting::ansible_pair});
      } else {
        file_.lines.push_back({"    " + key + ": ", value, yaml_quoting()});
      }
      file_.lines.back().separator = ' ';
    };
    const std::vector<std::string> fields = faulty_fields(choices_);
    auto field = fields.begin();
    for (const char* key : {"minute", "hour", "day", "month", "weekday"}) {
      add_parameter(key, *field++);
    }
    if (file_.kind == Kind::system) {
      add_text(has_pairs ? "    cron_file=app" : "    cron_file: app");
      add_parameter("user", "root");
    }
    if (has_pairs) {
      file_.lines.push_back({"    job=", command(), Quoting::ansible_pair});
    } else if (add_yaml_value("    job: ", command())) {
      add_text("- name: Run it now\n  shell: *shared");
    }
    return file_;
  }

  JobFile dockerfile() {
    file_ = {.name = "Dockerfile"};
    add_text(choices_.text({"FROM debian:12\nRUN apt-get install -y cron", "FROM alpine",
                            "FROM fedora\nRUN dnf install -y cronie", "FROM base"}));
    const std::string path = choose_crontab_path();
    if (choices_.one_in(5)) {
      add_here_document("COPY <<'END' " + path, Quoting::verbatim);
    } else if (choices_.one_in(4)) {
      add_text("RUN <<'SCRIPT'");
      add_installation("", path);
      add_text("SCRIPT");
    } else {
      add_installation("RUN ", path);
    }
    maybe_add_sed("RUN ", path);
    add_text("CMD [\"date\", \"+%F\"]");
    return file_;
  }

  JobFile script() {
    file_ = {.name = "install.sh"};
    add_text("#!/bin/bash");
    const std::string path = choose_crontab_path();
    add_installation("", path);
    maybe_add_sed("", path);
    add_text("echo \"installed at $(date +%T)\"");
    return file_;
  }

 private:
  /// Adds lines that hold no job.
  void add_text(std::string_view text) {
    for (const std::string_view line : split(text, '\n')) {
      file_.lines.push_back({std::string(line)});
    }
  }

  std::string command() {
    std::string text = faulty_command(choices_);
    // YAML would take a carriage return for the end of the line.
    std::ranges::replace(text, '\r', ' ');
    return std::string(trim(text + std::string(arguments_)));
  }

  std::string job_line(const std::string& job_command) {
    return faulty_schedule(choices_) + (file_.kind == Kind::system ? " root " : " ") + job_command;
  }

  Quoting yaml_quoting() {
    return choices_.pick({Quoting::yaml_plain, Quoting::yaml_single, Quoting::yaml_double});
  }

  /// Returns true if it gave the value the anchor `&shared`, to which the caller adds an alias.
  bool add_yaml_value(std::string key, const std::string& value) {
    const bool has_anchor = choices_.one_in(6);
    if (has_anchor) {
      key += "&shared ";
    }
    if (choices_.one_in(6)) {
      add_text(key + choices_.text({">-", "|-"}));
      file_.lines.push_back({"        ", value});
    } else {
      file_.lines.push_back({key, value, yaml_quoting(), choices_.text({"", "", " # note"})});
    }
    file_.lines.back().is_depended_on = has_anchor;
    return has_anchor;
  }

  std::string choose_crontab_path() {
    file_.kind = choices_.pick({Kind::user, Kind::system});
    if (file_.kind == Kind::system) {
      return choices_.text({"/etc/cron.d/app", "/etc/crontab"});
    }
    return choices_.text({"/var/spool/cron/crontabs/root", "/etc/crontabs/root"});
  }

  void add_here_document(const std::string& opening, Quoting quoting) {
    add_text(opening);
    if (choices_.one_in(3)) {
      file_.lines.push_back({"", faulty_variable(choices_), quoting});
    }
    for (std::size_t jobs = choices_.below(2) + 1; jobs > 0; --jobs) {
      file_.lines.push_back({"", job_line(command()), quoting});
    }
    add_text("END");
  }

  /// Adds a command that writes jobs to `path`, or gives them to `crontab`.
  void add_installation(const std::string& prefix, const std::string& path) {
    std::string destination = choices_.text({" > ", " >> ", " | tee -a "}) + path;
    if (file_.kind == Kind::user && choices_.one_in(2)) {
      destination = " | crontab -";
      is_written_to_path_ = false;
    }
    if (prefix.empty() && choices_.one_in(3)) {
      if (choices_.one_in(2)) {
        add_here_document("cat <<'END'" + destination, Quoting::verbatim);
      } else {
        add_here_document("cat <<END" + destination, Quoting::here_document);
      }
      return;
    }
    JobFileLine line = choices_.pick<JobFileLine>({{"echo ", {}, Quoting::shell_single},
                                                   {"echo ", {}, Quoting::shell_double},
                                                   {"echo -e ", {}, Quoting::echo_escapes},
                                                   {"printf '%s\\n' ", {}, Quoting::shell_single},
                                                   {"printf '%s\\n' ", {}, Quoting::shell_double},
                                                   {"printf ", {}, Quoting::printf_format}});
    const std::string job_command = command();
    line.value = job_line(job_command);
    line.suffix = destination;
    if (line.prefix == "echo " && is_echoed_differently(*line.value)) {
      line.prefix = "printf '%s\\n' ";
    }
    if (choices_.one_in(3)) {
      // If the guard no longer finds the job, each run of the file adds it once more.
      line.searched_part = choices_.pick({*line.value, job_command});
      const Quoting quoting = choices_.pick({Quoting::shell_single, Quoting::shell_double});
      line.prefix.insert(
          0, "grep -qF " + write_quoted(line.searched_part, quoting) + " " + path + " || ");
    }
    line.prefix.insert(0, prefix);
    file_.lines.push_back(line);
  }

  /// What a `sed` of the crontab matches is beyond a linter, so it depends on all of the text.
  void maybe_add_sed(const std::string& prefix, const std::string& path) {
    if (!is_written_to_path_ || !choices_.one_in(6)) {
      return;
    }
    for (JobFileLine& line : file_.lines) {
      line.is_depended_on = true;
    }
    add_text(prefix + "sed -i 's/+%F/+%s/' " + path);
  }

  Choices& choices_;
  std::string_view arguments_;
  JobFile file_;
  bool is_written_to_path_ = true;
};

}  // namespace

JobFile faulty_job_file(std::string_view source, Choices& choices, std::string_view arguments) {
  JobFileWriter writer(choices, arguments);
  if (source == "github") {
    return writer.workflow();
  }
  if (source == "kubernetes") {
    return writer.manifest();
  }
  if (source == "ansible") {
    return writer.playbook();
  }
  if (source == "dockerfile") {
    return writer.dockerfile();
  }
  return writer.script();
}

}  // namespace cronlint::test
