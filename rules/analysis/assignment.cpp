#include "rules/analysis/assignment.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"
#include "core/text/ascii.hpp"
#include "core/time/zone.hpp"

namespace cronlint {
namespace {

using Unusable = UnusableValue::Type;

std::optional<UnusableValue> judge_address(std::string_view name, std::string_view value,
                                           const Dialect& dialect) {
  const VariableBehaviour& behaviour = dialect.variables;
  if (valid_address_size(value, dialect) == value.size() ||
      (behaviour.expands_mail_variables && contains(value, '$'))) {
    return std::nullopt;
  }
  const bool is_sender = name == "MAILFROM";
  // Without a dialect, a variable may yet be expanded, and a wrong sender may cost nothing.
  const bool is_certain = dialect.is_exact() ? !is_sender || !behaviour.on_bad_address.empty()
                                             : !is_sender && !contains(value, '$');
  const std::string loss = fmt::format(
      "{} {}", dialect.label, is_sender ? "sends mail under its own name" : "sends no mail");
  return UnusableValue{Unusable::address,
                       {.text = with_consequence(loss, behaviour.on_bad_address)},
                       is_certain ? Severity::error : Severity::warning};
}

std::optional<UnusableValue> judge_zone(std::string_view name, Cost cost) {
  // The C library also takes rules such as "CET-1CEST" and paths; supercronic does not.
  const bool is_for_c_library =
      name.starts_with(':') || name.starts_with('/') ||
      (std::ranges::any_of(name, is_digit) && name.find('/') >= name.find(','));
  if ((cost == Cost::nothing && is_for_c_library) || is_one_of(name, {"", "Local"}) ||
      Zone::load(name) || !has_zone_database()) {
    return std::nullopt;
  }
  return UnusableValue{Unusable::zone, {cost, cost == Cost::nothing ? "UTC is used" : ""}};
}

/// cronie reads the digits and ignores the rest, which does no harm to "10m".
bool is_delay(std::string_view value) {
  const std::size_t digits = skip(value, 0, is_digit);
  const std::string_view unit = trim(value.substr(digits, value.find('#') - digits));
  return value.empty() || (digits > 0 && parse_digits(value.substr(0, digits)) <= 1440 &&
                           is_one_of(unit, {"", "m", "min"}));
}

bool is_shell(std::string_view value, const Dialect& dialect) {
  return !value.empty() && (value.front() == '/' || dialect.variables.searches_for_shell) &&
         value.find_first_of(" \t\"'$") == std::string_view::npos &&
         !is_one_of(base_name(value), {"nologin", "false"});
}

}  // namespace

bool is_loaded(std::string_view text, const Entry& assignment, const Dialect& dialect) {
  const VariableBehaviour& behaviour = dialect.variables;
  return behaviour.are_supported &&
         (behaviour.only_names.empty() ||
          behaviour.only_names.has(
              Span{assignment.span.begin, assignment.assignment_parts.equals_sign}.of(text)));
}

std::optional<Span> comment_in_value(std::string_view text, const Entry& assignment) {
  const AssignmentParts& parts = assignment.assignment_parts;
  const Span searched = parts.quote == 0 ? parts.written_value : parts.after_quote;
  for (std::size_t offset = searched.begin; offset < searched.end; ++offset) {
    // "COLOUR = #fff" has no comment.
    const bool is_whole_value =
        offset == parts.written_value.begin && !is_blank(byte_at(text, offset + 1));
    if (text[offset] == '#' && is_blank(text[offset - 1]) && !is_whole_value) {
      return Span{offset, searched.end};
    }
  }
  return std::nullopt;
}

Span held_value(std::string_view text, const Entry& assignment, const Dialect& dialect) {
  using Extent = VariableBehaviour::Extent;
  const AssignmentParts& parts = assignment.assignment_parts;
  const std::string_view line = text.substr(0, assignment.line.content.end);
  if (dialect.variables.extent == Extent::first_word) {
    const std::size_t begin = parts.equals_sign + 1;
    return {begin, skip(line, begin, [](char byte) { return !is_blank(byte) && byte != '#'; })};
  }
  if (dialect.variables.extent == Extent::rest_of_line) {
    const Span rest{skip(line, parts.equals_sign + 1, is_blank), line.size()};
    return rest.size() > 1 && line.back() == parts.quote && parts.quote != 0
               ? Span{rest.begin + 1, rest.end - 1}
               : rest;
  }
  return assignment.variable.value;
}

std::size_t valid_address_size(std::string_view addresses, const Dialect& dialect) {
  const std::string_view punctuation = dialect.variables.mail_punctuation;
  if (punctuation.empty()) {
    return addresses.size();
  }
  return is_alphanumeric(byte_at(addresses, 0))
             ? skip(addresses, 0,
                    [&](char byte) { return is_alphanumeric(byte) || contains(punctuation, byte); })
             : 0;
}

std::optional<UnusableValue> find_unusable_value(std::string_view name, std::string_view value,
                                                 const Dialect& dialect) {
  const VariableBehaviour& behaviour = dialect.variables;
  if (has_placeholder(value)) {
    return std::nullopt;
  }
  if (name == "MAILTO" || name == "MAILFROM") {
    return judge_address(name, value, dialect);
  }
  if (name == "TZ" || (name == "CRON_TZ" && behaviour.reads_cron_tz)) {
    return judge_zone(value, name == "TZ" ? Cost::nothing : behaviour.unknown_zone);
  }
  if (name == "RANDOM_DELAY" && behaviour.reads_random_delay && !is_delay(value)) {
    return UnusableValue{Unusable::delay};
  }
  if (name == "SHELL" && !is_shell(value, dialect)) {
    return UnusableValue{
        Unusable::shell,
        {.text = behaviour.last_value_wins ? "no job starts" : "no job below starts"}};
  }
  return std::nullopt;
}

}  // namespace cronlint
