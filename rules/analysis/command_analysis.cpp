#include "rules/analysis/command_analysis.hpp"

#include "core/crontab/words.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

void CommandAnalysis::analyse(std::string_view source, const Entry& entry, const Dialect& dialect,
                              Shell shell) {
  Span span = entry.job.command;
  option.reset();
  if (!span.empty() && source[span.begin] == '-' && !entry.job_layout.end_is_uncertain) {
    option = first_word(source, span);
    span.begin = skip_separators(source, {option->end, span.end});
  }
  handed_.assign(source, span, entry.continuations, dialect.command);
  text = handed_.text();
  shell::parse(text, script);
  percent = Percent::nothing;
  if (!percents().empty()) {
    weigh_percent();
  }
  if (shell == Shell::foreign) {
    script.clear();
  }
}

void CommandAnalysis::weigh_percent() {
  const std::size_t offset = percents().front();
  shell::parse(text.substr(0, offset), remainder_);
  if (remainder_.error) {
    percent = Percent::breaks_syntax;
  } else if (remainder_.comment || is_input_meant(offset)) {
    percent = remainder_.comment ? Percent::nothing : Percent::feeds_input;
    text = text.substr(0, offset);
    std::swap(script, remainder_);
  } else {
    percent = Percent::cuts_command;
  }
}

/// Whether a program that reads standard input is followed by what looks like text for it.
bool CommandAnalysis::is_input_meant(std::size_t offset) const {
  if (remainder_.commands.empty()) {
    return false;
  }
  const auto words =
      shell::without_wrappers(text, remainder_.words_of(remainder_.commands.front()));
  if (words.empty() ||
      !is_one_of(base_name(word(words.front())),
                 {"mail", "mailx", "Mail",  "mutt",   "sendmail", "msmtp", "cat",
                  "tee",  "wall",  "write", "logger", "mysql",    "psql",  "sqlite3",
                  "ftp",  "sftp",  "nc",    "bc",     "ed",       "at"})) {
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
