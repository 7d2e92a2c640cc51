#pragma once

#include <string>
#include <string_view>

namespace cronlint {

/// The text as one line of valid UTF-8, with whatever could steer a terminal written as an escape.
std::string printable(std::string_view text);

/// Printable, and cut short so that a huge token cannot swell a message.
std::string excerpt(std::string_view text, std::size_t most_bytes = 60);

/// An excerpt in single quotes.
std::string quote(std::string_view text);

}  // namespace cronlint
