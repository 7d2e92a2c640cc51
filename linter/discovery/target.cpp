#include "linter/discovery/target.hpp"

#include "core/limits.hpp"
#include "linter/discovery/recognition.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {

Result<std::optional<SourceText>, Failure> read_target(const Target& target) {
  Result<std::string, int> bytes = std::string{};
  if (target.origin == Target::Origin::standard_input) {
    bytes = read_standard_input();
  } else if (target.origin != Target::Origin::unread) {
    bytes = read_file(target.location(), target.origin == Target::Origin::named);
  }
  if (!bytes) {
    return system_failure(target.name, "read", bytes.error());
  }
  if (bytes->size() > largest_file) {
    return Failure{fmt::format("{}: {}", printable(target.name), file_too_large)};
  }
  SourceText source = decode(std::move(*bytes));
  if (target.origin == Target::Origin::guessed && has_lookalike_content(target.absolute, source)) {
    log_detail("passing over {}, which is no crontab", target.name);
    return std::optional<SourceText>{};
  }
  return std::optional{std::move(source)};
}

}  // namespace cronlint
