#pragma once

#include "core/dialect/dialect.hpp"
#include "tests/support/daemon_model.hpp"

namespace cronlint::test {

/// What FreeBSD's cron loads, or macOS's, which is an old copy of it.
///
/// These two read a stream of bytes and not lines. After a bad field they go on from the very
/// byte that they had reached, and a user's name may reach into the next line.
std::vector<LoadedJob> load_as_freebsd(std::string_view bytes, const Dialect& daemon, Kind kind,
                                       const HostAccounts& accounts);

}  // namespace cronlint::test
