#include "linter/sources/embedded_sources.hpp"

namespace cronlint {

std::vector<const Source*> possible_sources(FileType type, const SourceText& file,
                                            std::span<const std::string> turned_off) {
  std::vector<const Source*> sources;
  for (const EmbeddedSource& each : embedded_sources) {
    // An Ansible role may well have tasks in "compose.yml".
    const bool fits =
        each.type == type || (each.type == FileType::yaml && type == FileType::compose);
    const bool is_on = std::ranges::count(turned_off, each.source.name) == 0;
    if (fits && is_on && contains(file.text, each.sign)) {
      sources.push_back(&each.source);
    }
  }
  return sources;
}

}  // namespace cronlint
