#include "linter/sources/embedded_sources.hpp"

#include "core/crontab/template_evidence.hpp"
#include "core/text/word_list.hpp"
#include "linter/evidence/dockerfile.hpp"

namespace cronlint {

FileType type_by_name(std::string_view path) {
  const std::string_view name = without_template_suffix(base_name(path));
  const std::size_t dot = name.rfind('.');
  const std::string suffix = dot == std::string_view::npos ? "" : lower_case(name.substr(dot + 1));
  if (is_one_of(suffix, {"yml", "yaml"})) {
    return contains(path, ".github/workflows/") ? FileType::workflow : FileType::yaml;
  }
  if (is_dockerfile_name(name)) {
    return FileType::dockerfile;
  }
  if (is_one_of(suffix, {"sh", "bash"})) {
    return FileType::script;
  }
  return is_one_of(suffix, {"", "postinst", "post-install", "init"}) ? FileType::maybe_script
                                                                     : FileType::other;
}

FileType type_by_content(FileType named, std::string_view text) {
  if (named != FileType::maybe_script) {
    return named;
  }
  const std::string_view line =
      text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 100));
  const auto is_shell = [](std::string_view word) {
    return WordList("sh bash dash ash ksh zsh").has(base_name(word));
  };
  return line.starts_with("#!") && std::ranges::any_of(split(line, ' '), is_shell)
             ? FileType::script
             : FileType::other;
}

const Source* find_source(FileType type, const SourceText& file,
                          std::span<const std::string> turned_off) {
  const auto* found = std::ranges::find_if(embedded_sources, [&](const EmbeddedSource& each) {
    return each.type == type && contains(file.text, each.sign) &&
           std::ranges::count(turned_off, each.source.name) == 0 &&
           !each.source.find_pieces(file, {}).empty();
  });
  return found == embedded_sources.end() ? nullptr : &found->source;
}

}  // namespace cronlint
