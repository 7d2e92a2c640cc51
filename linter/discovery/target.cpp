#include "linter/discovery/target.hpp"

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/recognition/crontab_content.hpp"
#include "linter/recognition/other_files.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {
namespace {

/// Most files that a walk meets are ruled out by their first bytes.
bool may_hold_jobs(const Target& target, std::string_view start) {
  if (type_by_content(target.type, start) != FileType::other || target.hint > Hint::faint) {
    return true;
  }
  return target.hint != Hint::ruled_out && may_begin_crontab(start, target.hint);
}

/// An empty text stands for a file that holds no job.
Result<std::string, int> read_candidate(const Target& target) {
  constexpr std::size_t sample_size = 4096;
  std::optional<std::string> start = read_start(target.location(), sample_size);
  if (!start || !may_hold_jobs(target, *start)) {
    return std::string{};
  }
  Result<std::string, int> bytes =
      start->size() < sample_size ? *start : read_file(target.location());
  if (!bytes) {
    return bytes;
  }
  const bool is_other_source = type_by_content(target.type, *bytes) != FileType::other;
  if (is_other_source && target.hint <= Hint::none && !contains(*bytes, common_sign)) {
    return std::string{};
  }
  const bool is_huge_data = bytes->size() > largest_file && !is_other_source &&
                            !holds_crontab(target.absolute, decode(*start), target.hint);
  return is_huge_data ? std::string{} : std::move(bytes);
}

Result<std::string, int> read_bytes(const Target& target) {
  if (target.origin == Target::Origin::standard_input) {
    return read_standard_input();
  }
  if (target.origin == Target::Origin::unread) {
    return std::string{};
  }
  if (target.origin == Target::Origin::guessed && target.hint <= Hint::faint) {
    return read_candidate(target);
  }
  return read_file(target.location(), target.origin == Target::Origin::named);
}

FileType type_of(const Target& target, const SourceText& text) {
  if (target.is_nameless) {
    return type_of_piped_text(text.text);
  }
  return type_by_content(target.type, text.text);
}

bool is_guessed(const Target& target) {
  return target.origin == Target::Origin::guessed || target.is_guessed_too;
}

/// What a file is that the user has named or piped, unless it may be a crontab.
std::string_view describe_named_file(const Target& target, const SourceText& text) {
  const bool is_crontab_by_place = target.installation != nullptr || target.hint > Hint::faint ||
                                   target.origin == Target::Origin::included;
  if (is_crontab_by_place) {
    return {};
  }
  std::string_view description = describe_file_type(type_of(target, text));
  if (description.empty()) {
    description = describe_other_file(target.is_nameless ? "" : target.absolute, text.text);
  }
  if (description.empty()) {
    return has_nothing_like_a_job(target.absolute, text) ? "text in which no line is like a job"
                                                         : "";
  }
  return holds_crontab(target.absolute, text, Hint::faint) ? "" : description;
}

}  // namespace

const Source* source_of(const Target& target, const SourceText& text) {
  bool is_crontab = false;
  if (is_guessed(target)) {
    is_crontab = holds_crontab(target.absolute, text, target.hint);
  } else {
    is_crontab = describe_named_file(target, text).empty();
  }
  if (is_crontab) {
    return &crontab_source;
  }
  return find_source(type_of(target, text), text, target.config->sources_off);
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
  if (!is_guessed(target) || target.hint > Hint::faint || !read.text.text.empty()) {
    read.source = source_of(target, read.text);
  }
  if (read.source == nullptr) {
    log_detail("passing over {}, which holds no job", target.name);
  }
  if (read.source == nullptr && !is_guessed(target)) {
    read.notice = fmt::format("{}: not checked, because it is {}", printable(target.name),
                              describe_named_file(target, read.text));
  }
  return read;
}

}  // namespace cronlint
