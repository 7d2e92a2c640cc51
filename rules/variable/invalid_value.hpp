#pragma once

#include <algorithm>

#include "core/text/lookalike.hpp"
#include "core/text/utf8.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class InvalidValue final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-value",
      .family = "variable",
      .level = Severity::error,
      .summary = "A variable that the daemon reads has a value that it cannot use.",
      .explanation =
          "With a blank or other unexpected character in `MAILTO`, no mail is sent at all; the "
          "safe fix joins the addresses with commas. Also covers an unknown zone in `CRON_TZ` or "
          "`TZ`, a `RANDOM_DELAY` outside 0-1440, and a `SHELL` that is not one absolute path.",
      .bad = {"MAILTO=ops@example.org, dev@example.org\n"},
      .good = {"MAILTO=ops@example.org,dev@example.org\n"},
  };

  void check_variable(const Variable& variable) override {
    const auto comment = comment_in_value(text(), entry());
    const Span span = comment && entry().variable_layout.quote == 0
                          ? trim(text(), {variable.value.begin, comment->begin})
                          : variable.value;
    const std::string_view value = written(span);
    // Other rules explain these.
    if (value.empty() || has_placeholder(value) ||
        value.find_first_of("$`") != std::string_view::npos || lookalike_at(value, 0) ||
        entry().variable_layout.quote_is_open ||
        (installation() == nullptr && is_placeholder_word(value)) ||
        !is_loaded(text(), entry(), dialect())) {
      return;
    }
    const std::string_view name = written(variable.name);
    const VariableBehaviour& behaviour = dialect().variables;
    if (name == "MAILTO" && !behaviour.mail_punctuation.empty()) {
      check_recipients(span);
    } else if (name == "TZ" || (name == "CRON_TZ" && behaviour.reads_cron_tz)) {
      check_zone(span, name == "TZ" ? Cost::nothing : behaviour.unknown_zone);
    } else if (name == "RANDOM_DELAY" && behaviour.reads_random_delay && !is_delay(value)) {
      report(span, fmt::format("invalid RANDOM_DELAY: {}, must be 0-1440 minutes", excerpt(value)));
    } else if (name == "SHELL" && dialect().command.percent_ends_command &&
               (!value.starts_with('/') || contains(value, ' '))) {
      report(span, fmt::format("invalid SHELL: {}, must be an absolute path without arguments, or "
                               "no job below starts",
                               quote(value)));
    }
  }

 private:
  [[nodiscard]] bool is_address_byte(char byte) const {
    return is_alphanumeric(byte) || contains(dialect().variables.mail_punctuation, byte);
  }

  /// cronie reads the digits and ignores the rest, which does no harm to "10m".
  static bool is_delay(std::string_view value) {
    const std::size_t digits = skip(value, 0, is_digit);
    return digits > 0 && parse_digits(value.substr(0, digits)) <= 1440 &&
           is_one_of(value.substr(digits), {"", "m", "min"});
  }

  void check_recipients(Span span) {
    const std::string_view value = written(span);
    const std::size_t bad = is_alphanumeric(value.front())
                                ? skip(value, 0, [&](char byte) { return is_address_byte(byte); })
                                : 0;
    if (bad == value.size()) {
      return;
    }
    const Span culprit{span.begin + bad, span.begin + bad + character_at(value, bad).size};
    Diagnostic& diagnostic = report(
        culprit,
        fmt::format("{} in MAILTO, so {} sends no mail; expected addresses joined by ','",
                    is_blank(value[bad]) ? "blank" : quote(written(culprit)), dialect().label));
    std::string separated(value);
    std::ranges::replace_if(
        separated, [](char byte) { return is_blank(byte) || byte == ';'; }, ',');
    std::vector<std::string> addresses;
    bool are_evident = true;
    for (const std::string_view address : split(separated, ',')) {
      if (!address.empty()) {
        if (!is_alphanumeric(address.front()) ||
            !consists_of(address, [&](char byte) { return is_address_byte(byte); })) {
          return;
        }
        // "Jo Smith" is one recipient, not two.
        are_evident =
            are_evident && (contains(address, '@') || address == "root" || contains(value, ','));
        addresses.emplace_back(address);
      }
    }
    if (!addresses.empty()) {
      diagnostic.fix =
          replacement("join the addresses with commas", are_evident ? Safety::safe : Safety::unsafe,
                      span, join(addresses, ","));
    }
  }

  void check_zone(Span span, Cost cost) {
    const std::string_view name = written(span);
    // The C library also takes rules such as "CET-1CEST" and paths; supercronic does not.
    const bool is_for_c_library =
        name.starts_with(':') || name.starts_with('/') ||
        (std::ranges::any_of(name, is_digit) && name.find('/') >= name.find(','));
    if ((cost == Cost::nothing && is_for_c_library) || name == "Local" || Zone::load(name) ||
        !has_zone_database()) {
      return;
    }
    report(span,
           fmt::format("unknown time zone {}{}", quote(name),
                       cost == Cost::nothing ? ", so UTC is used" : ""),
           cost)
        .help = "zones have names such as Europe/Berlin or America/New_York";
  }
};

}  // namespace cronlint
