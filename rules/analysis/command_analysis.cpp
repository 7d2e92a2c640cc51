#include "rules/analysis/command_analysis.hpp"

#include "core/crontab/command.hpp"
#include "core/crontab/words.hpp"
#include "core/limits.hpp"
#include "rules/analysis/job_input.hpp"

namespace cronlint {
namespace {

/// `flock -c` takes SHELL, and `su -c` the login shell of its user, which is not known.
const shell::Shell& shell_started_by(const shell::Call& call, const Environment& environment) {
  if (!call.program.empty()) {
    return shell::find_shell(call.program, environment.sh());
  }
  return call.changes_user() ? shell::some_sh : environment.shell();
}

/// Where the daemon is not known, a word such as `@PREFIX` may be anything.
bool looks_like_flag(std::string_view source, Span command, const Dialect& dialect) {
  const std::string_view text = command.of(source);
  return text.starts_with('-') ||
         (text.starts_with('@') && dialect.is_exact() &&
          consists_of(first_word(source, command).of(source).substr(1), is_letter));
}

}  // namespace

void CommandAnalysis::analyse(std::string_view source, const Entry& entry, const Dialect& dialect,
                              const Environment& environment) {
  Span span = entry.job.command;
  flags.clear();
  has_bad_flag = false;
  has_unread_scripts = false;
  for (Span word; !has_bad_flag && !entry.job_layout.end_is_uncertain &&
                  looks_like_flag(source, span, dialect);
       span.begin = skip_separators(source, {word.end, span.end})) {
    word = first_word(source, span);
    const bool is_repeated =
        std::ranges::any_of(flags, [&](Span flag) { return flag.of(source) == word.of(source); });
    has_bad_flag = is_repeated || !(dialect.command.takes_flag(word.of(source)) ||
                                    generic_dialect().command.takes_flag(word.of(source)));
    flags.push_back(word);
  }
  scripts_.resize(1);
  JobScript& script = scripts_.front();
  hand_over(source, span, entry.continuations, dialect.command, script.mapped, percents);
  script.text = script.mapped.text;
  script.shell = &environment.shell();
  script.next = nullptr;
  shell::parse(script.text, script.syntax);
  percent = Percent::nothing;
  stray_percents = 0;
  if (!percents.empty()) {
    weigh_percents(script);
  }
  if (!script.shell->is_bourne) {
    script.syntax.clear();
  }
  find_calls(script, environment, 0);
}

void CommandAnalysis::find_calls(JobScript& script, const Environment& environment,
                                 std::size_t depth) {
  script.calls.clear();
  for (const shell::Command& command : script.syntax.commands) {
    script.calls.push_back(shell::find_call(script.text, script.syntax, command));
  }
  for (const shell::Call& call : script.calls) {
    // After an error in the quotes, nobody knows where the string ends.
    if (!call.script || script.syntax.error) {
      continue;
    }
    if (depth == deepest_inner_script || scripts_.size() > most_inner_scripts) {
      has_unread_scripts = true;
      continue;
    }
    JobScript& last = scripts_.back();
    JobScript& inner = scripts_.emplace_back(
        JobScript{.shell = &shell_started_by(call, environment),
                  .outer = &script,
                  .opener = &call,
                  .mapped = shell::unquote(script.text, script.syntax, *call.script)});
    last.next = &inner;
    inner.text = inner.mapped.text;
    shell::parse(inner.text, inner.syntax);
    script.syntax.too_deep = script.syntax.too_deep || inner.syntax.too_deep;
    find_calls(inner, environment, depth + 1);
  }
}

void CommandAnalysis::weigh_percents(JobScript& script) {
  // Each takes a parse of what stands before it.
  constexpr std::size_t most_weighed = 32;
  for (const std::size_t offset : percents) {
    const Percent effect =
        stray_percents < most_weighed ? weigh_percent(offset) : Percent::cuts_command;
    percent = stray_percents == 0 ? effect : percent;
    if (effect == Percent::nothing || effect == Percent::feeds_input) {
      script.text = script.text.substr(0, offset);
      std::swap(script.syntax, remainder_);
      return;
    }
    ++stray_percents;
  }
}

CommandAnalysis::Percent CommandAnalysis::weigh_percent(std::size_t offset) {
  shell::parse(own().text.substr(0, offset), remainder_);
  if (remainder_.error) {
    return Percent::breaks_syntax;
  }
  if (remainder_.comment) {
    return Percent::nothing;
  }
  return is_input_meant(own().text, offset, remainder_) ? Percent::feeds_input
                                                        : Percent::cuts_command;
}

bool CommandAnalysis::has_syntax_error() const {
  return std::ranges::any_of(
      scripts_, [](const JobScript& script) { return script.syntax.error.has_value(); });
}

bool CommandAnalysis::is_quoted_in_source(std::size_t offset) const {
  return offset >= own().to_source(Span{}).begin &&
         own().syntax.is_quoted(own().mapped.map.from_origin(offset));
}

}  // namespace cronlint
