#pragma once

#include "core/claim/statements.hpp"

namespace cronlint::claim {

/// The first firm statement that is untrue of the timetable however kindly it is read, unless the
/// others make up for it. `zone` is the one that the job runs in; empty if that is not known.
const Statement* find_untrue(const std::vector<Statement>& statements, const Timetable& timetable,
                             std::string_view zone);

}  // namespace cronlint::claim
