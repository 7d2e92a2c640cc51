#pragma once

#include <string>

namespace cronlint::test {

/// What `cronlint --fix` makes of a file that is no crontab, with no option and no configuration.
std::string with_safe_fixes(const std::string& name, const std::string& text);

}  // namespace cronlint::test
