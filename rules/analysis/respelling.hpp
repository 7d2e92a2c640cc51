#pragma once

#include <optional>
#include <string>

#include "core/phrase/phrase.hpp"
#include "core/text/diagnostic.hpp"
#include "rules/analysis/schedule_analysis.hpp"

namespace cronlint {

/// Rewrites an item so that the dialect's daemons read it as it was meant, where that can be done.
std::optional<Fix> respell_item(std::string_view text, const Schedule& schedule,
                                const Deviation& deviation, const Dialect& dialect);

/// A schedule that the dialect's daemons all run at exactly the phrase's wall-clock times.
std::optional<std::string> schedule_for(const phrase::Phrase& phrase, const Dialect& dialect);

}  // namespace cronlint
