#pragma once

#include <string_view>

#include "core/dialect/dialect.hpp"

namespace cronlint {

/// Whether a file of this name in cron.d is loaded.
bool loads_name(HostBehaviour::Names names, std::string_view name);

/// Whether the name says that the file is meant to be passed over: a backup, or one put out of use.
bool is_parked_name(std::string_view name);

}  // namespace cronlint
