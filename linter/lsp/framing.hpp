#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/limits.hpp"
#include "core/text/result.hpp"
#include "linter/request/failure.hpp"

namespace cronlint::lsp {

inline constexpr std::size_t largest_message = 64 * mebibyte;

/// Cuts a stream into messages. After garbage it goes on at the next Content-Length header.
class FrameReader {
 public:
  void feed(std::string_view bytes);
  /// A message's body, or why one was dropped; nothing until more is fed.
  std::optional<Result<std::string, Failure>> next();

 private:
  std::optional<Failure> read_header();

  std::string buffer_;
  std::size_t consumed_ = 0;
  std::optional<std::size_t> body_size_;
  /// What is left of a body that is too large.
  std::size_t discarding_ = 0;
};

std::string frame(std::string_view body);

}  // namespace cronlint::lsp
