#include "core/schedule/parse_cron.hpp"

#include <fmt/format.h>

#include "core/schedule/grammar_fault.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/printable.hpp"
#include "core/text/suggestion.hpp"

namespace cronlint {
namespace {

Diagnostic to_diagnostic(GrammarFault fault) {
  return {.rule = std::string(to_string(fault.kind)),
          .span = fault.span,
          .message = fault.message + did_you_mean(fault.suggestion),
          .fix = std::move(fault.fix)};
}

}  // namespace

ParsedCron parse_cron(std::string_view text) {
  const std::vector<Span> words = split_fields(text);
  if (words.size() == 1 && text[words[0].begin] == '@') {
    const Macro* macro = find_macro(words[0].of(text));
    if (macro == nullptr) {
      return {.diagnostics = {to_diagnostic(unknown_macro_fault(text, words[0]))}};
    }
    if (macro->schedule.empty()) {
      return {.diagnostics = {to_diagnostic(
                  {GrammarFaultKind::invalid_syntax, words[0], "@reboot stands for no times"})}};
    }
    return parse_cron(macro->schedule);
  }
  if (words.size() < 5 || words.size() > 7) {
    return {.diagnostics = {
                {.rule = "field-count",
                 .span = {0, text.size()},
                 .message = fmt::format("expected 5, 6 or 7 fields, found {}", words.size())}}};
  }

  ParsedCron parsed;
  Schedule schedule;
  parse_fields(text, words, guess_first_field(text, words), schedule);
  bool valid = true;
  for (const Field& field : schedule.fields()) {
    for (const Item& item : field.items) {
      std::vector<GrammarFault> faults;
      find_faults(text, field, item, 0, faults);
      if (item.as<Opaque>() != nullptr) {
        faults.push_back({GrammarFaultKind::invalid_syntax, item.span, "unexpected NUL byte"});
      }
      valid = valid && faults.empty();
      if (faults.empty() && item.transposed) {
        parsed.diagnostics.push_back({"non-portable", Severity::warning, item.span,
                                      fmt::format("{} is read as '{}'", quote(item.span.of(text)),
                                                  to_string(item, field.kind))});
      }
      for (GrammarFault& fault : faults) {
        parsed.diagnostics.push_back(to_diagnostic(std::move(fault)));
      }
    }
  }
  parsed.schedule = valid ? std::optional{std::move(schedule)} : std::nullopt;
  return parsed;
}

}  // namespace cronlint
