#include "rules/analysis/command_analysis.hpp"

#include <algorithm>
#include <utility>

#include "core/crontab/words.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

void CommandAnalysis::analyse(std::string_view source, const Entry& entry, const Dialect& dialect,
                              const shell::Shell& shell) {
  Span span = entry.job.command;
  flags.clear();
  while (span.of(source).starts_with('-') && !entry.job_layout.end_is_uncertain &&
         (flags.empty() || is_command_flag(flags.back().of(source)))) {
    span.begin =
        skip_separators(source, {flags.emplace_back(first_word(source, span)).end, span.end});
  }
  handed_.assign(source, span, entry.continuations, dialect.command);
  text = handed_.text();
  shell::parse(text, script);
  percent = Percent::nothing;
  stray_percents = 0;
  if (!percents().empty()) {
    weigh_percents();
  }
  if (!shell.is_bourne) {
    script.clear();
  }
}

void CommandAnalysis::weigh_percents() {
  // Each takes a parse of what stands before it.
  constexpr std::size_t most_weighed = 32;
  are_percents_evident = percents().size() <= most_weighed;
  for (const std::size_t offset : percents()) {
    const Percent effect =
        stray_percents < most_weighed ? weigh_percent(offset) : Percent::cuts_command;
    percent = stray_percents == 0 ? effect : percent;
    if (effect == Percent::nothing || effect == Percent::feeds_input) {
      text = text.substr(0, offset);
      std::swap(script, remainder_);
      return;
    }
    ++stray_percents;
    if (effect == Percent::cuts_command && are_percents_evident) {
      // As in "date +%F".
      are_percents_evident =
          contains(Span{text.find_last_of(" \t", offset) + 1, offset}.of(text), '+');
    }
  }
}

CommandAnalysis::Percent CommandAnalysis::weigh_percent(std::size_t offset) {
  shell::parse(text.substr(0, offset), remainder_);
  if (remainder_.error) {
    return Percent::breaks_syntax;
  }
  if (remainder_.comment) {
    return Percent::nothing;
  }
  return is_input_meant(offset) ? Percent::feeds_input : Percent::cuts_command;
}

/// The words of the first command that would read the job's standard input.
std::span<const Span> CommandAnalysis::find_input_reader() const {
  bool is_fed = false;
  for (const shell::Command& each : remainder_.commands) {
    if (each.substituted) {
      continue;
    }
    const auto words = shell::without_wrappers(text, remainder_.words_of(each));
    const auto redirections = remainder_.redirections_of(each);
    if (!std::exchange(is_fed, each.piped) && !words.empty() &&
        std::ranges::count(redirections, 0, &shell::Redirection::descriptor) == 0 &&
        is_one_of(base_name(word(words.front())),
                  {"mail", "mailx", "Mail",  "mutt",   "sendmail", "msmtp", "cat",
                   "tee",  "wall",  "write", "logger", "mysql",    "psql",  "sqlite3",
                   "ftp",  "sftp",  "nc",    "bc",     "ed",       "at"})) {
      return words;
    }
  }
  return {};
}

/// Whether a program that reads standard input is followed by what looks like text for it.
bool CommandAnalysis::is_input_meant(std::size_t offset) const {
  const auto words = find_input_reader();
  if (words.empty()) {
    return false;
  }
  const std::string_view input = text.substr(offset + 1);
  const bool in_option =
      words.back().end == offset && word(words.back()).starts_with('-') && words.back().size() > 2;
  const bool is_format = is_letter(byte_at(input, 0)) && !is_letter(byte_at(input, 1)) &&
                         !input.starts_with("I ") && !input.starts_with("A ");
  const bool is_percentage = is_digit(text[offset - 1]) && is_blank(byte_at(input, 0));
  const bool goes_on_as_shell = contains(input, ">/") || contains(input, "> /") ||
                                contains(input, "2>&1") || contains(input, " | ");
  return !input.empty() && !is_digit(input.front()) && text[offset - 1] != '+' && !in_option &&
         !is_format && !is_percentage && !goes_on_as_shell;
}

std::string_view CommandAnalysis::program(const shell::Command& command) const {
  const auto words = invocation(command);
  return words.empty() ? std::string_view{} : base_name(word(words.front()));
}

}  // namespace cronlint
