#include "linter/lsp/framing.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"

namespace cronlint::lsp {

void FrameReader::feed(std::string_view bytes) {
  buffer_.erase(0, std::exchange(consumed_, 0));
  buffer_ += bytes;
}

std::optional<Result<std::string, Failure>> FrameReader::next() {
  const std::size_t discarded = std::min(discarding_, buffer_.size() - consumed_);
  consumed_ += discarded;
  discarding_ -= discarded;
  if (const auto failure = body_size_ ? std::nullopt : read_header()) {
    return *failure;
  }
  if (!body_size_ || buffer_.size() - consumed_ < *body_size_) {
    return std::nullopt;
  }
  std::string body = buffer_.substr(consumed_, *body_size_);
  consumed_ += body.size();
  body_size_.reset();
  return body;
}

std::optional<Failure> FrameReader::read_header() {
  constexpr std::string_view key = "content-length:";
  constexpr std::size_t longest_header = 1024;
  std::string_view rest = std::string_view(buffer_).substr(consumed_);
  const auto found = std::ranges::search(rest, key, {}, to_lower);
  const std::size_t garbage = found.empty()
                                  ? rest.size() - std::min(rest.size(), key.size())
                                  : static_cast<std::size_t>(found.begin() - rest.begin());
  consumed_ += garbage;
  rest = rest.substr(garbage, longest_header);
  const std::size_t blank_line = std::min(rest.find("\n\r\n"), rest.find("\n\n"));
  if (found.empty() || (blank_line == std::string_view::npos && rest.size() < longest_header)) {
    return std::nullopt;
  }
  const std::string_view digits =
      trim(Span{key.size(), std::min(rest.find_first_of("\r\n"), rest.size())}.of(rest));
  std::size_t size = 0;
  if (blank_line == std::string_view::npos || !consists_of(digits, is_digit) ||
      std::from_chars(digits.begin(), digits.end(), size).ec != std::errc{}) {
    consumed_ += key.size();
    return Failure{"invalid Content-Length header"};
  }
  consumed_ += rest.find('\n', blank_line + 1) + 1;
  if (size > largest_message) {
    // An absurd length is a lie, and waiting for its end would make the server deaf.
    discarding_ = size <= 16 * largest_message ? size : 0;
    return Failure{"the message is larger than the limit of 64 MiB"};
  }
  body_size_ = size;
  return std::nullopt;
}

std::string frame(std::string_view body) {
  return fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body);
}

}  // namespace cronlint::lsp
