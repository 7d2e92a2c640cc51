#include "linter/recognition/other_files.hpp"

#include <algorithm>
#include <array>

#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint {
namespace {

struct OtherFileType {
  std::string_view description;
  /// What follows the last dot of the name, or the whole of a name without one. In lower case.
  WordList endings;
  /// How the first line may begin that is no comment.
  WordList beginnings;
};

constexpr auto other_file_types = std::to_array<OtherFileType>({
    {"a systemd unit", "service timer socket mount automount slice target",
     "[Unit] [Timer] [Service] [Install]"},
    {"an anacrontab", "anacrontab"},
    {"a Makefile", "makefile gnumakefile mk mak", ".PHONY:"},
    {"a PDF document", "pdf", "%PDF-"},
    {"a Puppet manifest", "pp"},
    {"a Salt state", "sls"},
    {"a Terraform file", "tf tfvars hcl"},
    {"an RPM spec", "spec"},
    {"a JSON file", "json jsonl", "{\" [{"},
    {"an XML or HTML file", "xml html htm plist svg", "<?xml <!DOCTYPE <!doctype <html"},
    {"a log", "log"},
    {"a list of users", "allow deny"},
    {"a table", "csv tsv"},
    {"a document", "md markdown rst adoc tex pod readme license"},
    {"a settings file", "toml ini properties env"},
    {"a patch", "patch diff"},
    {"source code",
     "c cc cpp h hpp go rs java js mjs cjs jsx ts tsx vue py rb pl pm php lua cs kt scala swift "
     "ex exs erl hs dart sql css scss nix vim el ps1 bat",
     "<?php"},
    {"an image", "png jpg jpeg gif ico webp", "\x89PNG GIF8 \xFF\xD8\xFF"},
    {"an archive", "zip gz tgz xz bz2 zst tar jar deb rpm docx xlsx", "PK\x03\x04 \x1F\x8B"},
    {"a compiled program", "o so a pyc class exe", "\177ELF"},
    {"a script", {}, "#!"},
});

/// A `#!` line counts, though it looks like a comment.
std::string_view first_line_of_content(std::string_view text) {
  if (text.starts_with("#!")) {
    return text;
  }
  while (!text.empty() && contains("# \t\r\n", text.front())) {
    const std::size_t skipped = text.front() == '#' ? text.find('\n') : 1;
    text.remove_prefix(std::min(skipped, text.size()));
  }
  return text;
}

}  // namespace

std::string_view describe_other_file(std::string_view path, std::string_view text) {
  const std::string_view name = without_template_suffix(base_name(path));
  const std::string ending = lower_case(name.substr(name.rfind('.') + 1));
  const std::string_view start = first_line_of_content(text);
  for (const OtherFileType& type : other_file_types) {
    // A file that is merely called "a" or "go" tells nothing.
    const bool is_ending_telling = contains(name, '.') || ending.size() > 5;
    const auto begins_text = [&](std::string_view each) { return start.starts_with(each); };
    if ((is_ending_telling && type.endings.has(ending)) ||
        std::ranges::any_of(type.beginnings.all(), begins_text)) {
      return type.description;
    }
  }
  return {};
}

}  // namespace cronlint
