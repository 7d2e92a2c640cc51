#include "rules/analysis/job_script.hpp"

#include <algorithm>

#include "core/crontab/placeholders.hpp"

namespace cronlint {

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
