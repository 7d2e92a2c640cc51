#include "core/crontab/command.hpp"

namespace cronlint {
namespace {

std::optional<std::string> escape_percents(std::string_view text) {
  return with_backslashes(text, [](char byte) { return byte == '%'; });
}

}  // namespace

void hand_over(std::string_view source, Span command, std::span<const Span> continuations,
               const CommandBehaviour& behaviour, MappedText& handed,
               std::vector<std::size_t>& percents) {
  handed.clear();
  percents.clear();
  source = source.substr(0, command.end);
  const Quoting quoting = behaviour.percent_ends_command ? escape_percents : nullptr;
  const std::size_t first_special =
      std::min(source.find('%', command.begin), source.find('\\', command.begin));
  auto continuation = std::ranges::lower_bound(continuations, command.begin, {}, &Span::begin);
  std::size_t copied = command.begin;
  const auto replace = [&](Span span, std::string_view meaning) {
    handed.copy(source, {copied, span.begin}, quoting);
    handed.put(meaning, span, quoting);
    copied = std::min(span.end, command.end);
  };
  const auto is_plain = [](char byte) { return byte != '%' && byte != '\\'; };
  for (std::size_t offset = first_special; offset < command.end;
       offset = skip(source, std::max(offset + 1, copied), is_plain)) {
    const std::string_view pair = source.substr(offset, 2);
    if (continuation != continuations.end() && continuation->begin <= offset) {
      replace({offset, (continuation++)->end}, "");
    } else if (!behaviour.percent_ends_command) {
      continue;
    } else if (pair == "\\%" || pair == "\\\\") {
      replace({offset, offset + 2},
              pair == "\\%" || behaviour.halves_backslashes ? pair.substr(1) : pair);
    } else if (pair.front() == '%') {
      percents.push_back(handed.text.size() + offset - copied);
    }
  }
  handed.copy(source, {copied, command.end}, quoting);
}

}  // namespace cronlint
