#pragma once

#include <algorithm>

#include "core/text/lookalike.hpp"
#include "core/text/utf8.hpp"
#include "rules/variable/variable_rule.hpp"

namespace cronlint {

class InvalidValue final : public VariableRule {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-value",
      .family = "variable",
      .level = Severity::error,
      .summary = "A variable that the daemon reads has a value that it cannot use.",
      .explanation =
          "With a blank or other unexpected character in `MAILTO`, no mail is sent at all, and "
          "Debian 13 refuses the file, as it does for `MAILFROM`. Also covers an unknown zone in "
          "`CRON_TZ` or `TZ`, a `RANDOM_DELAY` outside 0-1440, and a `SHELL` that starts no job. "
          "BusyBox keeps a value's quotes and ends it at the first blank, and supercronic keeps "
          "the blanks at its end; for a value that they can still use, that is a warning.",
      .bad = {"MAILTO=ops@example.org, dev@example.org\n"},
      .good = {"MAILTO=ops@example.org,dev@example.org\n"},
  };

  void check_variable(const Variable& variable) override {
    const auto comment = comment_in_value(text(), entry());
    const Span meant = comment && parts().quote == 0
                           ? trim(text(), {variable.value.begin, comment->begin})
                           : variable.value;
    const std::string_view value = written(meant);
    // Other rules explain these.
    if (!is_in_effect() || parts().export_keyword || parts().quote_is_open ||
        has_placeholder(value) || value.find_first_of("$`") != std::string_view::npos ||
        lookalike_at(value, 0) || (installation() == nullptr && is_placeholder_word(value))) {
      return;
    }
    const bool holds_comment = comment && held().end > comment->begin;
    if (!holds_comment && written(held()) != value) {
      report_misreading(meant);
    } else if (const auto harm = unusable(meant)) {
      report_unusable(meant, *harm);
    }
  }

 private:
  [[nodiscard]] std::string name() const { return excerpt(written(entry().variable.name)); }

  void report_misreading(Span meant) {
    const Span trailing{entry().span.end, entry().line.content.end};
    const std::string_view label = dialect().label;
    if (held().end == trailing.end && !trailing.empty()) {
      report_slip(trailing, fmt::format("{} keeps the blank at the end of {}{}", label, name(),
                                        parts().quote != 0 ? ", and with it the quotes" : ""))
          .fix = replacement("remove the blank", Safety::safe, trailing, "");
    } else if (parts().quote != 0 && !held().empty()) {
      const Span quoted{meant.begin - 1, meant.end + 1};
      Diagnostic& diagnostic =
          report_slip(quoted, fmt::format("{} keeps the quotes as part of {}", label, name()));
      if (parts().after_quote.empty() &&
          written(meant).find_first_of(" \t#") == std::string_view::npos) {
        diagnostic.fix = Fix{"remove the quotes",
                             Safety::safe,
                             {{{quoted.begin, meant.begin}, ""}, {{meant.end, quoted.end}, ""}}};
      }
    } else {
      const Span cut{held().end, held().end + 1};
      report_slip(cut, fmt::format("{} ends {} at this {}, and drops the rest", label, name(),
                                   is_blank(text()[cut.begin]) ? "blank" : "'#'"))
          .fix = held().empty() && is_blank(text()[cut.begin])
                     ? replacement("remove the blank", Safety::safe,
                                   {cut.begin, parts().written_value.begin}, "")
                     : join_addresses(meant);
    }
  }

  void report_unusable(Span span, const UnusableValue& harm) {
    using Type = UnusableValue::Type;
    const std::string_view value = written(span);
    if (harm.type == Type::address) {
      const std::size_t bad = valid_address_size(value, dialect());
      const Span culprit{span.begin + bad, span.begin + bad + character_at(value, bad).size};
      Diagnostic& diagnostic =
          report(culprit,
                 fmt::format("{} in {}, expected {}",
                             is_blank(value[bad]) ? "blank" : quote(written(culprit)), name(),
                             name() == "MAILTO" ? "addresses joined by ','" : "a bare address"),
                 harm.consequence);
      diagnostic.severity = harm.severity;
      diagnostic.fix = join_addresses(span);
    } else if (harm.type == Type::zone) {
      report(span, "unknown time zone " + quote(value), harm.consequence).help =
          "zones have names such as Europe/Berlin or America/New_York";
    } else if (harm.type == Type::delay) {
      report(span, fmt::format("invalid RANDOM_DELAY: {}, must be 0-1440 minutes", excerpt(value)));
    } else {
      report(span,
             fmt::format("invalid SHELL: {}, must be the {}path of a shell, without arguments",
                         quote(value), dialect().variables.searches_for_shell ? "" : "absolute "),
             harm.consequence);
    }
  }

  [[nodiscard]] std::optional<Fix> join_addresses(Span span) const {
    std::string separated(written(span));
    std::ranges::replace_if(
        separated, [](char byte) { return is_blank(byte) || byte == ';'; }, ',');
    std::vector<std::string> addresses;
    bool are_evident = true;
    for (const std::string_view address : split(separated, ',')) {
      // "HOME=/" is another variable, and the "Jo" of "Jo Smith" no recipient.
      const bool is_name = !contains(address, '@') && std::ranges::any_of(address, is_upper);
      if (valid_address_size(address, generic_dialect()) < address.size() ||
          contains(address, '=') || is_name) {
        return std::nullopt;
      }
      if (!address.empty()) {
        are_evident = are_evident && (contains(address, '@') || address == "root");
        addresses.emplace_back(address);
      }
    }
    const std::string joined = join(addresses, ",");
    if (name() != "MAILTO" || joined.empty() ||
        valid_address_size(joined, dialect()) < joined.size()) {
      return std::nullopt;
    }
    const bool are_listed = contains(written(span), ',') &&
                            std::ranges::count(written(span), ',') + 1 >= std::ssize(addresses);
    return replacement("join the addresses with commas",
                       are_evident || are_listed ? Safety::safe : Safety::unsafe, span, joined);
  }
};

}  // namespace cronlint
