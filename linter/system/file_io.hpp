#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/limits.hpp"
#include "core/text/result.hpp"
#include "linter/request/failure.hpp"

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

/// Whether reading a pipe waits for its writer.
enum class Waiting : std::uint8_t { never, for_writer };

/// Appends to `bytes` up to the end, or until it holds enough. Returns errno or 0.
int read_all(int descriptor, std::string& bytes, std::size_t enough = largest_file + 1,
             Waiting waiting = Waiting::for_writer);
/// Returns errno or 0.
int write_all(int descriptor, std::string_view bytes);

/// The bytes, by default up to just past the size limit, or errno.
Result<std::string, int> read_file(const char* path, Waiting waiting,
                                   std::size_t most_bytes = largest_file + 1);

/// Replaces a file's content in one step, if it still is `expected`. On any failure the file stays
/// as it was.
std::optional<Failure> replace_file(const std::string& path, std::string_view expected,
                                    std::string_view content);

}  // namespace cronlint
