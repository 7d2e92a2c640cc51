#include "rules/analysis/date_format.hpp"

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

constexpr std::string_view conversion_letters = "aAbBcCdDeFgGhHIjklmMnNpPqrRsStTuUVwWxXyYzZ";

/// `text` is what follows a `%`.
bool begins_conversion(std::string_view text) {
  const auto is_flag = [](char byte) { return is_digit(byte) || contains("-_^#:EO", byte); };
  const std::size_t capitals =
      skip(text, 0, [](char byte) { return is_upper(byte) || byte == '_'; });
  // "%FT%T" is a time, but "%STAMP%" is a placeholder.
  const bool is_placeholder = capitals >= 3 && byte_at(text, capitals) == '%';
  return !is_placeholder && contains(conversion_letters, byte_at(text, skip(text, 0, is_flag)));
}

bool is_date_format(std::string_view word) {
  if (!word.starts_with('+')) {
    return false;
  }
  for (std::size_t percent = word.find('%'); percent != std::string_view::npos;
       percent = word.find('%', percent + 1)) {
    if (!begins_conversion(word.substr(percent + 1))) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::vector<Span> find_date_formats(const CommandAnalysis& command) {
  std::vector<Span> formats;
  for (const JobScript& script : command.scripts()) {
    for (const shell::Call& call : script.calls) {
      if (script.syntax.error || !is_one_of(call.program, {"date", "gdate"})) {
        continue;
      }
      for (const Span argument : call.arguments()) {
        if (is_date_format(script.value(argument))) {
          formats.push_back(script.to_source(argument));
        }
      }
    }
  }
  return formats;
}

}  // namespace cronlint
