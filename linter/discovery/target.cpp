#include "linter/discovery/target.hpp"

#include <unistd.h>

#include "linter/discovery/recognition.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "rules/engine/limits.hpp"

namespace cronlint {

Result<std::optional<SourceText>, Problem> read_target(const Target& target) {
  std::string bytes;
  int error = 0;
  if (target.origin == Target::Origin::standard_input) {
    error = read_all(STDIN_FILENO, bytes);
  } else if (target.origin != Target::Origin::unread) {
    auto file = read_file(target.location(), target.origin == Target::Origin::named);
    error = file ? 0 : file.error();
    bytes = file ? std::move(*file) : std::string{};
  }
  if (error != 0) {
    return system_problem(target.name, "read", error);
  }
  if (bytes.size() > largest_file) {
    return Problem{fmt::format("{}: {}", printable(target.name), file_too_large)};
  }
  SourceText source = decode(std::move(bytes));
  if (target.origin == Target::Origin::guessed && has_lookalike_content(target.absolute, source)) {
    log_detail("passing over {}, which is no crontab", target.name);
    return std::optional<SourceText>{};
  }
  return std::optional{std::move(source)};
}

}  // namespace cronlint
