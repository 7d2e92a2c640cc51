#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "core/shell/script.hpp"
#include "linter/machine/content.hpp"
#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// Shell text from a script, a `RUN` instruction or an `sh -c` string, parsed.
struct ParsedScript {
  explicit ParsedScript(ShellValue script);

  ShellValue source;
  shell::Script syntax;
  shell::ScriptStructure structure;

  [[nodiscard]] std::string_view text() const { return source.text(); }
  /// Where a part of the text stands in the repository.
  [[nodiscard]] Cause cause(Span span) const {
    return {source.file, source.mapped.map.to_origin(span)};
  }
};

/// The repository's files, as followers read them. Each is read and parsed once. Machines point
/// into it, so it must outlive them.
class Checkout {
 public:
  /// `replacement` stands in for the tree's file of that path, as when a fix is tried.
  Checkout(const FileTree& tree, std::optional<RepositoryFile> replacement);

  [[nodiscard]] const FileTree& tree() const { return tree_; }
  ContentStore& contents() { return contents_; }

  /// Null if it is no text file within the limit, or cannot be read.
  const RepositoryFile* read(const std::string& path);
  /// Like `read`, but a file without "cron" in it gives null and is not kept.
  const RepositoryFile* read_if_about_cron(const std::string& path);
  /// Takes a text that has been read already. Null if the file is known with another text.
  const RepositoryFile* adopt(const std::string& path, std::string_view text);
  /// A template's tags are unknown values in the result.
  std::shared_ptr<const ParsedScript> script_of(const RepositoryFile& file);

 private:
  [[nodiscard]] std::unique_ptr<RepositoryFile> load(const std::string& path) const;

  const FileTree& tree_;
  ContentStore contents_;
  std::map<std::string, std::unique_ptr<RepositoryFile>> files_;
  std::map<const RepositoryFile*, std::shared_ptr<const ParsedScript>> scripts_;
};

}  // namespace cronlint
