#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/limits.hpp"
#include "core/text/result.hpp"
#include "linter/system/failure.hpp"

namespace cronlint {

/// Closes what it holds.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

/// Appends to `bytes` up to the end, or until it holds enough. Returns errno or 0.
int read_all(int descriptor, std::string& bytes, std::size_t enough = largest_file + 1);
/// Returns errno or 0.
int write_all(int descriptor, std::string_view bytes);

/// The bytes, which may be just past the size limit, or errno. Only if `may_wait` does it wait for
/// a pipe's writer.
Result<std::string, int> read_file(const std::string& path, bool may_wait = false);

/// Replaces a file's content in one step, if it still is `expected`. On any failure the file stays
/// as it was.
std::optional<Failure> replace_file(const std::string& path, std::string_view expected,
                                    std::string_view content);

/// Up to `most_bytes` of a file, without waiting for a pipe; nothing if it cannot be read.
std::optional<std::string> read_start(const std::string& path, std::size_t most_bytes);

}  // namespace cronlint
