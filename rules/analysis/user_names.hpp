#pragma once

#include <string_view>

#include "core/crontab/reader.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// Why the word can be nobody's name, or nothing.
std::string_view user_name_fault(std::string_view word);

/// Whether the word is a placeholder or a variable, or is another rule's to report.
bool is_stand_in(std::string_view word, bool may_be_template);

/// Whether a command in a file without a user column begins with a user name all the same.
bool begins_with_user(std::string_view text, const Entry& entry, const Installation* installation);

}  // namespace cronlint
