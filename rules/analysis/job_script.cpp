#include "rules/analysis/job_script.hpp"

#include <algorithm>

#include "core/crontab/placeholders.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

std::string JobScript::value(Span span) const {
  // Most words, such as "-type" or "/var/log", have nothing to unquote and need no map.
  const auto is_plain = [](char byte) { return is_identifier(byte) || contains("-+./", byte); };
  if (consists_of(word(span), is_plain)) {
    return std::string(word(span));
  }
  return shell::unquote(text, syntax, span).text;
}

Span JobScript::to_source(Span span) const {
  span = mapped.map.to_origin(span);
  return outer == nullptr ? span : outer->to_source(span);
}

std::optional<Fix> JobScript::to_source(Fix fix) const {
  const auto touches_placeholder = [&](const Edit& edit) {
    return has_placeholder(word(edit.span)) || has_placeholder(edit.replacement);
  };
  auto outside = std::ranges::any_of(fix.edits, touches_placeholder)
                     ? std::nullopt
                     : mapped.map.to_origin(std::move(fix));
  return outside && outer != nullptr ? outer->to_source(std::move(*outside)) : outside;
}

}  // namespace cronlint
