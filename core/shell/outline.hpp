#pragma once

#include <string>
#include <string_view>

namespace cronlint::shell {

/// Shell text as a message may repeat it. Any argument may be a password, so all become "..." but
/// paths and those of a few programs that take none. The text need not parse.
std::string outline(std::string_view command);

}  // namespace cronlint::shell
