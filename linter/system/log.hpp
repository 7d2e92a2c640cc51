#pragma once

#include "linter/request/log.hpp"

namespace cronlint {

/// 1 logs what is chosen and 2 also what is passed over. SPDLOG_LEVEL overrides both.
void set_up_logging(int verbosity);
/// It writes to standard error, if `set_up_logging` has turned it on.
const Log& program_log();

}  // namespace cronlint
