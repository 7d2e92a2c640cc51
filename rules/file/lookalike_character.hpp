#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/text/lookalike.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class LookalikeCharacter final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "lookalike-character",
      .family = "file",
      .level = Severity::error,
      .summary = "A character only looks like the ASCII one that is needed.",
      .explanation =
          "Text pasted from a web page or a word processor brings no-break spaces, dashes, curly "
          "quotes and invisible characters. In a schedule, user or variable name that is an error "
          "with a safe fix: Debian cron reads `1–5` as `1`. In a command it is a warning with an "
          "unsafe fix, and only where the character stands as syntax.",
      .bad = {"0 9 * * 1–5 /opt/report\n"},
      .good = {"0 9 * * 1-5 /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_file() override { is_plain_file_ = is_all_ascii(text()); }

  void check_line(Span line) override {
    if (is_plain_file_ || is_all_ascii(written(line))) {
      return;
    }
    check_syntax({line.begin, syntax_end()});
    if (entry().type == Entry::Type::job) {
      for (const JobScript& script : command().scripts()) {
        check_script(script);
      }
    } else if (entry().type == Entry::Type::variable) {
      const auto first = lookalike_at(text(), entry().assignment_parts.written_value.begin);
      if (first && is_quote(first->ascii)) {
        report(first->span, name(*first) + " is not a quote to cron, and becomes part of the value")
            .severity = Severity::warning;
      }
    }
  }

 private:
  static std::string name(const Lookalike& found) {
    return fmt::format("{} (U+{:04X})", found.name, static_cast<unsigned>(found.code));
  }

  static Edit to_ascii(const Lookalike& found, Span span) {
    return {span, std::string(found.ascii == 0 ? 0 : 1, found.ascii)};
  }

  /// Where the part of the line ends that the daemon itself interprets.
  [[nodiscard]] std::size_t syntax_end() const {
    if (entry().type == Entry::Type::job) {
      return entry().job.command.begin;
    }
    if (entry().type == Entry::Type::variable) {
      return entry().assignment_parts.equals_sign;
    }
    const auto first = entry().type == Entry::Type::unrecognized
                           ? lookalike_at(text(), entry().span.begin)
                           : std::nullopt;
    return first && contains("#@", first->ascii) ? first->span.end : entry().span.begin;
  }

  /// A run of such characters is one fault.
  void check_syntax(Span within) {
    while (const auto found = find_lookalike(text(), within)) {
      Fix fix{found->ascii == 0 ? "remove it" : fmt::format("write '{}'", found->ascii),
              Safety::safe};
      for (auto next = found; next && next->span.begin < within.end;
           next = lookalike_at(text(), within.begin)) {
        fix.edits.push_back(to_ascii(*next, next->span));
        within.begin = next->span.end;
      }
      std::string expected =
          found->ascii == ' ' ? "a plain blank" : fmt::format("'{}'", found->ascii);
      std::string message =
          name(*found) +
          (found->ascii == 0 ? ", which is invisible but not to cron" : ", expected " + expected);
      report({found->span.begin, within.begin}, std::move(message),
             consequence_at(found->span.begin))
          .fix = std::move(fix);
    }
  }

  [[nodiscard]] Consequence consequence_at(std::size_t offset) const {
    if (offset < entry().span.begin) {
      return {dialect().file.bad_line};
    }
    if (entry().type != Entry::Type::job || layout().form != JobLayout::Form::fields ||
        !schedule().has_times) {
      return {};
    }
    for (const Field& field : entry().job.schedule.fields()) {
      const auto item = std::ranges::upper_bound(field.items, offset, {},
                                                 [](const Item& each) { return each.span.end; });
      if (item != field.items.end() && item->span.contains(offset)) {
        return consequence_of(text(), *item, field.kind, dialect(), schedule().reading);
      }
    }
    return {};
  }

  void check_script(const JobScript& script) {
    const std::string_view line = script.text;
    const shell::Script& syntax = script.syntax;
    Fix straighten{"write plain quotes", Safety::unsafe};
    std::optional<Lookalike> opening_quote;
    for (Span rest{0, syntax.commands.empty() ? 0 : syntax.comment.value_or(line.size())};
         const auto found = find_lookalike(line, rest); rest.begin = found->span.end) {
      if (syntax.is_quoted(found->span.begin)) {
        continue;
      }
      const char before = found->span.begin == 0 ? ' ' : line[found->span.begin - 1];
      const char after = byte_at(line, found->span.end);
      const Span span = found->span;
      if (is_quote(found->ascii) && (opening_quote || is_blank(before) || contains("=+", before))) {
        opening_quote = opening_quote ? opening_quote : found;
        straighten.edits.push_back(to_ascii(*found, span));
      } else if (found->ascii == '-' && (is_blank(before) || before == '-') &&
                 (is_letter(after) || after == '-')) {
        // Word processors make one dash of two.
        const bool is_long = before != '-' && after != '-' &&
                             skip(line, found->span.end, is_letter) > found->span.end + 3;
        warn(script, span, name(*found) + " does not begin an option, expected '-'",
             replacement("write a plain dash", Safety::unsafe, span, is_long ? "--" : "-"));
      } else if ((found->ascii == ' ' || found->ascii == 0) && is_ascii(before) &&
                 is_ascii(after)) {
        warn(script, span, name(*found) + " becomes part of a word of the command",
             {found->ascii == 0 ? "remove it" : "write a plain blank",
              Safety::unsafe,
              {to_ascii(*found, span)}});
      }
    }
    if (opening_quote) {
      warn(script, opening_quote->span, name(*opening_quote) + " is not a quote to the shell",
           std::move(straighten));
    }
  }

  void warn(const JobScript& script, Span span, std::string message, Fix fix) {
    Diagnostic& diagnostic = report(script.to_source(span), std::move(message));
    diagnostic.severity = Severity::warning;
    diagnostic.fix = script.to_source(std::move(fix));
  }

  bool is_plain_file_ = false;
};

}  // namespace cronlint
