#pragma once

#include <optional>
#include <span>

#include "linter/evidence/dockerfile.hpp"
#include "linter/evidence/stage.hpp"
#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// What a Dockerfile builds. Its steps point into it, so it stays where it is made.
class Image {
 public:
  /// Paths are absolute. The build context is the Dockerfile's folder, or one above it up to `top`.
  Image(const FileTree& tree, std::string path, std::string shown_path, std::string_view text,
        const std::string& top);
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }
  /// What messages call the Dockerfile.
  [[nodiscard]] const std::string& shown_path() const { return shown_path_; }
  [[nodiscard]] const std::vector<Instruction>& instructions() const { return instructions_; }
  [[nodiscard]] const std::vector<Stage>& stages() const { return stages_; }

 private:
  void choose_context(std::span<const Instruction> instructions, const std::string& top);
  void follow(const Instruction& instruction);
  void begin_stage(const std::vector<std::string>& words);
  void set_variables(const std::vector<std::string>& words, BuildVariables& variables,
                     bool are_arguments) const;
  void add_files(const Instruction& instruction, std::vector<std::string> words);
  void run(std::string_view arguments, bool is_start);
  [[nodiscard]] std::optional<std::string> read_script(const std::string& path) const;

  const FileTree& tree_;
  std::string path_;
  std::string shown_path_;
  std::string context_;
  std::vector<Instruction> instructions_;
  /// Those from before the first FROM.
  BuildVariables arguments_;
  std::vector<Stage> stages_;
};

}  // namespace cronlint
