#pragma once

#include <fmt/format.h>

#include "rules/analysis/job_script.hpp"

namespace cronlint {

/// A redirection that is mistyped for every shell.
struct RedirectSlip {
  Span span;
  /// What it does instead.
  std::string effect;
  std::string meant;
};

inline std::optional<RedirectSlip> find_descriptor_slip(const JobScript& script,
                                                        const shell::Redirection& each) {
  const std::string_view line = script.text;
  const std::string_view target = script.word(each.target);
  const std::string_view symbol = trim(script.word({each.span.begin, each.target.begin}));
  const std::size_t begin = each.span.begin;
  const auto digit_at = [&](std::size_t back) {
    return begin > back && contains("12", line[begin - back]) && is_blank(line[begin - back - 1]);
  };
  const std::string_view rest = line.substr(each.span.end);
  const bool is_both = each.type == shell::Redirection::Type::both_outputs;
  const bool follows_digit = symbol.starts_with('&') && digit_at(1);
  const Span whole{begin - (follows_digit ? 1 : 0), each.span.end};
  if (target == "2" && rest.starts_with("&1") && !is_identifier(byte_at(rest, 2))) {
    return RedirectSlip{
        {begin, each.span.end + 2}, "writes to a file named '2', in the background", "2>&1"};
  }
  if (is_one_of(target, {"1", "2"}) && (is_both || each.type == shell::Redirection::Type::output)) {
    return RedirectSlip{whole, fmt::format("writes to a file named '{}'", target),
                        target == "1" ? "2>&1" : "1>&2"};
  }
  if (is_one_of(target, {"$1", "@1", "!", "%1"}) && each.descriptor == 2 &&
      script.outer == nullptr) {
    return RedirectSlip{whole, "does not send errors where the output goes", "2>&1"};
  }
  if (symbol == ">&" && target == "1" && digit_at(2) && line[begin - 2] == '2' &&
      is_blank(line[begin - 1])) {
    return RedirectSlip{{begin - 2, each.span.end},
                        "gives the program the argument '2', and redirects nothing",
                        "2>&1"};
  }
  if (is_both && (follows_digit || symbol.starts_with('2'))) {
    return RedirectSlip{{whole.begin, begin + symbol.size()},
                        follows_digit ? "gives the program the digit as an argument"
                                      : "cannot be followed by a file name",
                        line[whole.begin] + std::string(symbol.ends_with(">>") ? ">>" : ">")};
  }
  return std::nullopt;
}

}  // namespace cronlint
