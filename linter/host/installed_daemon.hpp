#pragma once

#include "rules/machine/host.hpp"

namespace cronlint {

/// The dialect of the daemon that is installed, or "generic".
std::string_view detect_daemon(const Host& host);

}  // namespace cronlint
