#include "core/dialect/dialect.hpp"
#include "linter/evidence/image_evidence.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/written_lines.hpp"
#include "linter/tree/memory_tree.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

namespace {

/// What the shell gets to run. `COPY <<END /path` does what `cat <<END > /path` would.
std::optional<MappedText> script_of(std::string_view file, const Instruction& instruction) {
  const bool copies_text =
      instruction.keyword == "copy" && !instruction.body.empty() && instruction.lines.size() == 1;
  if (!copies_text && !is_one_of(instruction.keyword, {"run", "cmd", "entrypoint"})) {
    return std::nullopt;
  }
  std::vector<Span> lines = instruction.lines;
  Span& first = lines.front();
  for (first = trim(file, first); first.of(file).starts_with("--");) {
    first = trim(file, {std::min(file.find(' ', first.begin), first.end), first.end});
  }
  first.end = instruction.lines.front().end;
  MappedText script;
  if (copies_text) {
    const std::size_t path = first.begin + first.of(file).rfind(' ') + 1;
    script.put("cat ", instruction.span);
    script.copy(file, {first.begin, path});
    script.put(">", {path, path});
    script.copy(file, {path, first.end});
  } else if (first.of(file).starts_with("<<") && !contains(first.of(file), '>') &&
             !contains(first.of(file), '|')) {
    script.copy(file, instruction.body);
    return script;
  } else {
    std::ranges::for_each(lines, [&](Span line) { script.copy(file, line); });
  }
  script.put("\n", {lines.back().end, lines.back().end});
  script.copy(file, instruction.body);
  return script;
}

}  // namespace

FoundPieces find_dockerfile_lines(const SourceText& file, const Settings& settings,
                                  const Surroundings& surroundings) {
  Settings informed = settings;
  const std::string path = resolve_path(surroundings.current_folder,
                                        settings.path.empty() ? "Dockerfile" : settings.path);
  const MemoryTree no_files;
  const FileTree* tree = surroundings.tree != nullptr ? surroundings.tree : &no_files;
  const Image image(*tree, path, shown_path(surroundings.current_folder, path), file.text,
                    parent_path(path));
  if (informed.default_dialect == "generic" && !dialect_of(image).empty()) {
    informed.default_dialect = dialect_of(image);
  }
  // The echo of dash is the one that expands them.
  const ImageSystem* system = image.stages().empty() ? nullptr : image.stages().back().system;
  const Dialect* usual =
      system == nullptr || contains(file.text, "\nSHELL") ? nullptr : find_dialect(system->dialect);
  const bool has_dash = usual != nullptr && usual->command.sh->names.has("dash");
  std::vector<script::Script> scripts;
  std::size_t words = 0;
  FoundPieces none;
  if (image.instructions().size() > most_instructions) {
    none.give_up("has more instructions than the limit of 100,000");
    return none;
  }
  for (const Instruction& instruction : image.instructions()) {
    auto text = script_of(file.text, instruction);
    if (!text) {
      continue;
    }
    auto commands = script::split_commands(text->text);
    for (const script::Command& command : commands.value_or(std::vector<script::Command>{})) {
      words += command.words.size() + 1;
    }
    if (!commands || words > script::most_words) {
      none.give_up(script::too_many_words);
      return none;
    }
    scripts.push_back({std::move(*text),
                       has_dash ? script::Echo::expands_backslashes : script::Echo::unknown,
                       std::move(*commands)});
  }
  return find_written_lines(file.text, scripts, informed);
}

}  // namespace cronlint
