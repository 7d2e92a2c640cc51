#include "linter/discovery/target.hpp"

#include <cstring>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/recognition/crontab_content.hpp"
#include "linter/recognition/path_hints.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {
namespace {

bool is_crontab(const Target& target, const SourceText& text, FileType type) {
  if (target.origin == Target::Origin::guessed || target.is_guessed_too) {
    return target.hint != Hint::none && holds_crontab(target.absolute, text, target.hint);
  }
  return type == FileType::other || holds_crontab(target.absolute, text, Hint::faint);
}

/// Most files that a walk meets are ruled out by their start, or by having no "cron" in them.
std::optional<std::string> read_candidate(const Target& target) {
  constexpr std::size_t sample_size = 16'384;
  auto sample = read_start(target.location(), sample_size);
  if (!sample || sample->size() < sample_size) {
    return sample;
  }
  sample->resize(sample->rfind('\n') + 1);
  const SourceText start = decode(std::move(*sample));
  const FileType type = type_by_content(target.type, start.text);
  if (!is_crontab(target, start, type) && type == FileType::other) {
    return std::nullopt;
  }
  auto bytes = read_start(target.location(), largest_file + 1);
  return bytes && (bytes->size() <= largest_file || is_crontab(target, start, type)) ? bytes
                                                                                     : std::nullopt;
}

Result<std::string, int> read_bytes(const Target& target) {
  if (target.origin == Target::Origin::standard_input) {
    return read_standard_input();
  }
  if (target.origin == Target::Origin::unread) {
    return std::string{};
  }
  if (target.origin == Target::Origin::guessed && target.hint <= Hint::faint) {
    std::string bytes = read_candidate(target).value_or("");
    // Such a file need not even be decoded.
    const bool has_no_sign =
        target.hint == Hint::none &&
        memmem(bytes.data(), bytes.size(), common_sign.data(), common_sign.size()) == nullptr;
    return has_no_sign ? std::string{} : std::move(bytes);
  }
  return read_file(target.location(), target.origin == Target::Origin::named);
}

}  // namespace

const Source* source_of(const Target& target, const SourceText& text) {
  // As from "helm template".
  const bool is_piped_manifest = target.is_nameless && contains(text.text, "kind: CronJob");
  const FileType type =
      is_piped_manifest ? FileType::yaml : type_by_content(target.type, text.text);
  return is_crontab(target, text, type) ? &crontab_source
                                        : find_source(type, text, target.config->sources_off);
}

Result<TargetText, Failure> read_target(const Target& target) {
  auto bytes = read_bytes(target);
  if (!bytes) {
    return system_failure(target.name, "read", bytes.error());
  }
  if (bytes->size() > largest_file) {
    return Failure{fmt::format("{}: {}", printable(target.name), file_too_large)};
  }
  TargetText read{decode(std::move(*bytes))};
  read.source = source_of(target, read.text);
  if (read.source == nullptr) {
    log_detail("passing over {}, which holds no job", target.name);
  }
  return read;
}

}  // namespace cronlint
