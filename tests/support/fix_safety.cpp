#include "tests/support/fix_safety.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "rules/analysis/assignment.hpp"
#include "tests/support/daemon_model.hpp"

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

/// The command and its input; nothing if the shell cannot run it.
std::optional<std::string> work_of(const LoadedJob& job, const Dialect& daemon) {
  std::size_t end = 0;
  while (end < job.command.size() &&
         !(daemon.command.percent_ends_command && job.command[end] == '%')) {
    end += job.command[end] == '\\' ? 2U : 1U;
  }
  shell::Script script;
  shell::parse(std::string_view(job.command).substr(0, end), script);
  // What is left of a field, or of a line's ending, makes no command.
  const bool is_debris =
      !is_letter(byte_at(job.command, 0)) && !contains("/.$([{", byte_at(job.command, 0));
  // "date +" is what is left of a date format.
  const std::string_view kept = std::string_view(job.command).substr(0, end);
  if (end < job.command.size() && contains(kept, "date") && contains(kept, " +")) {
    return std::nullopt;
  }
  const std::size_t stray = job.command.find('\r');
  if (script.error || script.commands.empty() || is_debris || job.command.ends_with('\r') ||
      (stray != std::string::npos && !script.is_quoted(stray))) {
    return std::nullopt;
  }
  return job.user + " " +
         (daemon.command.percent_ends_command ? job.command : as_the_shell_reads(job.command));
}

/// cronie loads a job for any user, but runs it only for one that exists.
bool may_exist(std::string_view user) {
  return std::ranges::all_of(user,
                             [](char byte) { return is_identifier(byte) || contains("-.", byte); });
}

bool is_unusable(const std::string& name, const std::string& value, const Dialect& daemon) {
  return value.ends_with('\r') || find_unusable_value(name, value, daemon);
}

bool is_kept(const LoadedJob& before, const LoadedJob& after, const Dialect& daemon) {
  const auto is_same_variable = [&](const auto& old, const auto& now) {
    return old.first == now.first &&
           (old.second == now.second || is_unusable(old.first, old.second, daemon));
  };
  return before.times == after.times && work_of(before, daemon) == work_of(after, daemon) &&
         std::ranges::equal(before.variables, after.variables, is_same_variable);
}

/// A tag that spans lines may get other line endings.
std::string on_one_line(std::string_view text) {
  std::string joined(text);
  std::erase_if(joined, [](char byte) { return contains("\r\n", byte); });
  return joined;
}

bool keeps_tags(std::string_view before, std::string_view after) {
  const TemplateSyntax syntax = detect_template(before, "");
  const std::string kept = on_one_line(after);
  std::size_t offset = 0;
  for (TagFinder finder(before, syntax); const auto tag = finder.next();) {
    if (syntax.is_template && (tag->form != Tag::Form::dollar || syntax.has_dollar_tags)) {
      const std::string written = on_one_line(tag->span.of(before));
      offset = kept.find(written, offset);
      if (offset == std::string::npos) {
        return false;
      }
      offset += written.size();
    }
  }
  return true;
}

/// The bytes that the daemon gets if each placeholder prints "1".
std::string render(SourceText source) {
  const std::string masked = mask_placeholders(source.text, "").text;
  if (!masked.empty()) {
    std::string text;
    for (std::size_t offset = 0; offset < masked.size(); ++offset) {
      if (masked[offset] == source.text[offset] || masked[offset] == ' ') {
        text += masked[offset];
      } else if (offset == 0 || masked[offset - 1] != opaque_byte) {
        text += '1';
      }
    }
    source.text = text;
  }
  return encode(source);
}

}  // namespace

Harm find_harm(const SourceText& before, const SourceText& after, const Report& report) {
  if (!keeps_tags(before.text, after.text)) {
    return {"the template's tags have changed"};
  }
  const std::string old_file = render(before);
  const std::string new_file = render(after);
  Harm harm;
  for (const std::string_view name : {"debian", "cronie", "busybox", "supercronic"}) {
    const Dialect& daemon = *find_dialect(name);
    if ((report.dialect != name && report.dialect != "generic") ||
        (report.kind == Kind::system && !daemon.file.user_column)) {
      continue;
    }
    const auto now = load_crontab(new_file, name, report.kind).value_or(std::vector<LoadedJob>{});
    auto rest = now.begin();
    for (const LoadedJob& job :
         load_crontab(old_file, name, report.kind).value_or(std::vector<LoadedJob>{})) {
      const auto shell = job.variables.find("SHELL");
      if (!job.is_read_as_written || !work_of(job, daemon) || !may_exist(job.user) ||
          (shell != job.variables.end() && is_unusable(shell->first, shell->second, daemon))) {
        continue;
      }
      ++harm.working_jobs;
      rest = std::find_if(rest, now.end(),
                          [&](const LoadedJob& each) { return is_kept(job, each, daemon); });
      if (rest == now.end()) {
        return {fmt::format("on {}, {} is no longer the same", name, quote(job.command))};
      }
      ++rest;
    }
  }
  return harm;
}

}  // namespace cronlint::test
