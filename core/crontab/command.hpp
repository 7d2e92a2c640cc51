#pragma once

#include "core/dialect/dialect.hpp"
#include "core/text/offset_map.hpp"

namespace cronlint {

/// Writes to `handed` a job's command as it is once the daemon has taken out its own escapes. It is
/// not cut at `%`: `percents` gets the offsets at which the daemon would.
void hand_over(std::string_view source, Span command, std::span<const Span> continuations,
               const CommandBehaviour& behaviour, MappedText& handed,
               std::vector<std::size_t>& percents);

}  // namespace cronlint
