#include "linter/discovery/target.hpp"

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/discovery/crontab_content.hpp"
#include "linter/discovery/recognition.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {

Result<std::optional<SourceText>, Failure> read_target(const Target& target) {
  // Its start shows what a file is, and most of those with a faint hint are something else.
  constexpr std::size_t sample_size = 16'384;
  if (target.origin == Target::Origin::guessed && target.hint <= Hint::faint) {
    std::string sample = read_start(target.location(), sample_size).value_or("");
    const bool is_whole = sample.size() < sample_size;
    sample.resize(is_whole ? sample.size() : sample.rfind('\n') + 1);
    SourceText source = decode(std::move(sample));
    if (!holds_crontab(target.absolute, source, target.hint)) {
      log_detail("passing over {}, which is no crontab", target.name);
      return std::optional<SourceText>{};
    }
    if (is_whole) {
      return std::optional{std::move(source)};
    }
  }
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
  if (target.origin == Target::Origin::guessed && target.hint > Hint::faint &&
      !holds_crontab(target.absolute, source, target.hint)) {
    log_detail("passing over {}, which is no crontab", target.name);
    return std::optional<SourceText>{};
  }
  return std::optional{std::move(source)};
}

}  // namespace cronlint
