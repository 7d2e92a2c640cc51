#pragma once

#include <string_view>

namespace cronlint::test {

/// Whether the byte at `offset` lies in a `+FORMAT` word of `date`: it does for the `%` of
/// `a $(date -u '+%F')`, and not for that of `date; a +%F`. It uses none of cronlint's parsers.
bool is_in_date_format(std::string_view text, std::size_t offset);

}  // namespace cronlint::test
