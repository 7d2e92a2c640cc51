#include "linter/discovery/target.hpp"

#include <limits>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/installs/repository.hpp"
#include "linter/recognition/crontab_content.hpp"
#include "linter/recognition/other_files.hpp"

namespace cronlint {
namespace {

/// Most files that a walk meets are ruled out by their first bytes.
bool may_hold_jobs(const Target& target, std::string_view start) {
  if (type_by_content(target.type, start) != FileType::other || target.hint > Hint::faint) {
    return true;
  }
  return target.hint != Hint::ruled_out && may_begin_crontab(start, target.hint);
}

/// A walk searches every script and YAML file, and `find` would stop at each 'r' in them. The
/// compiler turns a loop over a block of fixed size into a few vector instructions.
bool has_common_sign(std::string_view text) {
  static_assert(common_sign.size() == 3);
  constexpr std::size_t block_size = 128;
  for (; text.size() >= block_size + common_sign.size(); text.remove_prefix(block_size)) {
    std::uint8_t matches = 0;
    for (std::size_t offset = 0; offset < block_size; ++offset) {
      const int difference = (text[offset] ^ common_sign[0]) | (text[offset + 1] ^ common_sign[1]) |
                             (text[offset + 2] ^ common_sign[2]);
      matches |= static_cast<std::uint8_t>(static_cast<std::uint8_t>(difference) == 0);
    }
    if (matches != 0) {
      return true;
    }
  }
  return contains(text, common_sign);
}

/// An empty text stands for a file that holds no job.
Result<std::string, int> read_candidate(const FileTree& tree, const std::string& path,
                                        const Target& target) {
  constexpr std::size_t sample_size = 4096;
  // No sample can rule out a file that is YAML, a Dockerfile or a script by its name.
  const bool needs_sample = target.type == FileType::other || target.type == FileType::maybe_script;
  auto bytes = tree.read(path, needs_sample ? sample_size : largest_file + 1);
  if (!bytes || !may_hold_jobs(target, *bytes)) {
    return std::string{};
  }
  if (needs_sample && bytes->size() == sample_size) {
    bytes = tree.read(path, largest_file + 1);
  }
  if (!bytes) {
    return bytes;
  }
  const bool is_other_source = type_by_content(target.type, *bytes) != FileType::other;
  if (is_other_source && target.hint <= Hint::none && !has_common_sign(*bytes)) {
    return std::string{};
  }
  const bool is_huge_data =
      bytes->size() > largest_file && !is_other_source &&
      !holds_crontab(target.absolute, decode(bytes->substr(0, sample_size)), target.hint);
  if (is_huge_data) {
    return std::string{};
  }
  return bytes;
}

Result<std::string, int> read_bytes(const FileTree& tree, const Request& request,
                                    const Target& target) {
  if (target.origin == Target::Origin::standard_input) {
    const auto& piped = request.piped->bytes;
    if (!piped) {
      return piped.error();
    }
    return std::string(*piped);
  }
  if (target.origin == Target::Origin::unread) {
    return std::string{};
  }
  if (target.origin == Target::Origin::named) {
    return read_named_file(tree, request, target.location());
  }
  const std::string path = request.in_tree(target.location());
  if (target.origin == Target::Origin::guessed && target.hint <= Hint::faint) {
    return read_candidate(tree, path, target);
  }
  return tree.read(path, largest_file + 1);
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

/// Scripts are many, so they are asked only about a file that begins as a crontab does.
bool is_crontab_by_scripts(const Target& target, const SourceText& text, Repository& repository) {
  const bool is_in_doubt = target.hint != Hint::ruled_out &&
                           type_of(target, text) == FileType::other &&
                           may_begin_crontab(text.text, Hint::none);
  if (!is_in_doubt) {
    return false;
  }
  const Hint hint = repository.hint_from(Repository::Installers::all, target.absolute);
  return hint > target.hint && holds_crontab(target.absolute, text, hint);
}

/// Settles what kind of file a text is, at the target's place.
TargetText recognize(const Target& target, std::string bytes, Repository& repository) {
  TargetText read{decode(std::move(bytes))};
  if (!is_guessed(target)) {
    const std::string_view description = describe_named_file(target, read.text);
    read.is_crontab = description.empty();
    read.notice =
        fmt::format("{}: not checked, because it is {}", printable(target.name), description);
  } else if (target.hint > Hint::faint || !read.text.text.empty()) {
    read.is_crontab = holds_crontab(target.absolute, read.text, target.hint) ||
                      is_crontab_by_scripts(target, read.text, repository);
  }
  if (!read.is_crontab) {
    read.sources =
        possible_sources(type_of(target, read.text), read.text, target.config->sources_off);
  }
  return read;
}

}  // namespace

Result<TargetText, Failure> read_target(const FileTree& tree, const Request& request,
                                        const Target& target, Repository& repository) {
  // An editor's document is taken whole, even where a walk would not read the file.
  auto bytes = request.document
                   ? tree.read(request.document->path, std::numeric_limits<std::size_t>::max())
                   : read_bytes(tree, request, target);
  if (!bytes) {
    return system_failure(target.name, "read", bytes.error());
  }
  if (!request.document && bytes->size() > largest_file) {
    return Failure{fmt::format("{}: {}", printable(target.name), file_too_large)};
  }
  return recognize(target, std::move(*bytes), repository);
}

}  // namespace cronlint
