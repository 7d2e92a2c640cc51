#include "tests/support/fix_safety.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "rules/analysis/assignment.hpp"
#include "tests/support/daemon_model.hpp"
#include "tests/support/date_formats.hpp"
#include "tests/support/model_lines.hpp"
#include "tests/support/template_model.hpp"

namespace cronlint::test {
namespace {

/// Takes out the backslash of each `\%` that the shell would.
std::string as_the_shell_reads(std::string_view command) {
  std::string read;
  // The closers of the constructs that are open; 'a' is for arithmetic.
  std::string open = " ";
  for (std::size_t offset = 0; offset < command.size(); ++offset) {
    const std::string_view rest = command.substr(offset);
    const char inside = open.back();
    if (inside != '\'' && rest.size() > 1 && rest.front() == '\\') {
      read += rest[1] == '%' && contains(" )`", inside) ? "" : "\\";
      ++offset;
    } else if (rest.front() == (inside == 'a' ? ')' : inside) && open.size() > 1) {
      open.pop_back();
    } else if (inside != '\'' && (rest.starts_with("$(") || rest.starts_with("${"))) {
      open += rest.starts_with("$((") ? 'a' : (rest[1] == '(' ? ')' : '}');
      read += command[offset++];
    } else if (inside != '\'' &&
               (rest.front() == '`' || (inside != '"' && contains("'\"(", rest.front())))) {
      open += rest.front() == '(' ? (inside == 'a' ? 'a' : ')') : rest.front();
    }
    read += command[offset];
  }
  return read;
}

/// Where the daemon ends the command, and takes the rest for its input.
std::size_t end_of_command(std::string_view command, const Dialect& daemon) {
  if (!daemon.command.percent_ends_command) {
    return command.size();
  }
  for (std::size_t offset = 0; offset < command.size(); ++offset) {
    if (command[offset] == '%') {
      return offset;
    }
    if (command[offset] == '\\') {
      ++offset;
    }
  }
  return command.size();
}

/// What is left of a field, or of a line's ending, makes no command.
bool is_debris(std::string_view command) {
  const char first = byte_at(command, 0);
  return !is_letter(first) && !contains("/.$([{_\"'", first) && !command.starts_with("~/");
}

/// The command and its input; nothing if the shell cannot run it as it was meant.
std::optional<std::string> work_of(const LoadedJob& job, const Dialect& daemon) {
  const std::string_view command = after_blanks(job.command);
  const std::size_t end = end_of_command(command, daemon);
  // "date b +%F" is a call of date, also if the file could be one whose jobs name a user.
  const std::string up_to_cut = job.user + " " + std::string(command.substr(0, end));
  if (end < command.size() && is_in_date_format(up_to_cut, up_to_cut.size())) {
    return std::nullopt;
  }
  shell::Script script;
  shell::parse(command.substr(0, end), script);
  if (script.error || script.commands.empty() || is_debris(command)) {
    return std::nullopt;
  }
  const std::size_t stray = command.find('\r');
  if (command.ends_with('\r') || (stray != std::string::npos && !script.is_quoted(stray))) {
    return std::nullopt;
  }
  if (daemon.command.percent_ends_command) {
    return std::string(command);
  }
  return as_the_shell_reads(command);
}

bool is_unusable(const std::string& name, const std::string& value, const Dialect& daemon) {
  return value.ends_with('\r') || find_unusable_value(name, value, daemon);
}

bool is_working(const LoadedJob& job, const Dialect& daemon) {
  const auto shell = job.variables.find("SHELL");
  if (shell != job.variables.end() && is_unusable(shell->first, shell->second, daemon)) {
    return false;
  }
  return job.is_read_as_written && job.has_account && work_of(job, daemon);
}

bool is_kept(const LoadedJob& before, const LoadedJob& after, const Dialect& daemon) {
  const auto is_same_variable = [&](const auto& old, const auto& now) {
    return old.first == now.first &&
           (old.second == now.second || is_unusable(old.first, old.second, daemon));
  };
  if (before.times != after.times || before.user != after.user || before.options != after.options) {
    return false;
  }
  return work_of(before, daemon) == work_of(after, daemon) &&
         std::ranges::equal(before.variables, after.variables, is_same_variable);
}

Harm find_harm_on(const Dialect& daemon, Kind kind, std::string_view old_file,
                  std::string_view new_file) {
  const auto old_jobs = load_crontab(old_file, daemon.name, kind);
  if (!old_jobs) {
    return {};
  }
  const auto new_jobs =
      load_crontab(new_file, daemon.name, kind).value_or(std::vector<LoadedJob>{});
  Harm harm;
  auto rest = new_jobs.begin();
  for (const LoadedJob& job : *old_jobs) {
    if (!is_working(job, daemon)) {
      continue;
    }
    ++harm.working_jobs;
    rest = std::find_if(rest, new_jobs.end(),
                        [&](const LoadedJob& each) { return is_kept(job, each, daemon); });
    if (rest == new_jobs.end()) {
      return {fmt::format("on {}, in a {} file, {} is no longer the same", daemon.name,
                          kind == Kind::user ? "user's" : "system", quote(job.command))};
    }
    ++rest;
  }
  return harm;
}

/// Whether some job has nothing but a path after its schedule, as `@daily /opt/a` has.
bool has_job_of_one_path(const Dialect& daemon, std::string_view file) {
  const auto jobs = load_crontab(file, daemon.name, Kind::user).value_or(std::vector<LoadedJob>{});
  return std::ranges::any_of(jobs, [](const LoadedJob& job) {
    return job.command.starts_with('/') && std::ranges::none_of(job.command, is_blank);
  });
}

/// Whether a line has one word after its schedule, as `@daily backup` has. A system job needs two.
bool has_job_of_one_word(const Dialect& daemon, std::string_view file) {
  return std::ranges::any_of(split(file, '\n'), [&](std::string_view line) {
    line = after_blanks(line);
    return take_schedule(line, 5, daemon) && !take_word(line).empty() && line.empty();
  });
}

std::vector<Kind> kinds_to_try(const Dialect& daemon, const Stated& stated, std::string_view file) {
  if (!daemon.file.user_column) {
    return {Kind::user};
  }
  if (stated.kind) {
    return {*stated.kind};
  }
  // Such a job shows a user's file. In a system file it would swallow the next line, so that no fix
  // of its schedule could ever be safe.
  if (daemon.file.swallows_next_line &&
      (has_job_of_one_word(daemon, file) || has_job_of_one_path(daemon, file))) {
    return {Kind::user};
  }
  return {Kind::user, Kind::system};
}

/// Counts each `\%` outside a format of `date`. There a bare `%` may be a placeholder.
std::size_t count_doubtful_escapes(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t offset = text.find("\\%"); offset != std::string_view::npos;
       offset = text.find("\\%", offset + 1)) {
    if (!is_in_date_format(text, offset)) {
      ++count;
    }
  }
  return count;
}

/// Nothing unless the service takes the whole text for a schedule, and reads it as it is written.
std::optional<Timetable> times_of_lone_schedule(std::string_view text, const Dialect& service) {
  text = after_blanks(text);
  const auto job = take_schedule(text, 5, service);
  if (!job || !job->is_read_as_written || !text.empty()) {
    return std::nullopt;
  }
  return job->times;
}

}  // namespace

Harm find_harm(const SourceText& before, const SourceText& after, const Stated& stated) {
  if (!has_same_tags(before.text, after.text)) {
    return {"the template's tags have changed"};
  }
  // A CR may have become the end of a line, and so of a call of date.
  if (count_doubtful_escapes(after.text) > count_doubtful_escapes(with_line_feeds(before.text))) {
    return {"a '%' that may be a placeholder is now escaped"};
  }
  const std::string old_file = render_template(before);
  const std::string new_file = render_template(after);
  Harm total;
  for (const std::string_view name : modelled_daemons) {
    if (stated.daemon && *stated.daemon != name) {
      continue;
    }
    const Dialect& daemon = *find_dialect(name);
    for (const Kind kind : kinds_to_try(daemon, stated, new_file)) {
      Harm harm = find_harm_on(daemon, kind, old_file, new_file);
      if (!harm.description.empty()) {
        return harm;
      }
      total.working_jobs += harm.working_jobs;
    }
  }
  return total;
}

Harm find_schedule_harm(const std::string& before, const std::string& after,
                        std::string_view dialect) {
  if (!has_same_tags(before, after)) {
    return {"the template's tags have changed"};
  }
  const Dialect& service = *find_dialect(dialect);
  const auto old_times = times_of_lone_schedule(render_template({before}), service);
  if (!old_times) {
    return {};
  }
  if (old_times != times_of_lone_schedule(render_template({after}), service)) {
    return {fmt::format("on {}, {} no longer has the same times", dialect, quote(before))};
  }
  return {.working_jobs = 1};
}

}  // namespace cronlint::test
