#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "linter/docker/interpolation.hpp"
#include "linter/tree/file_tree.hpp"
#include "linter/yaml/document.hpp"

namespace cronlint::docker {

/// A mapping's members by name, after YAML merges.
using ComposeMembers = std::map<std::string_view, yaml::Member>;

/// The value of a member, or null.
const yaml::Node* value_at(const ComposeMembers& members, std::string_view name);
/// Whether a value is missing, or is YAML's null.
bool is_null_node(const yaml::Node* node);

enum class EnvFormat : std::uint8_t { compose, raw };

/// One parsed Compose file.
struct ComposeSource {
  std::string text;
  std::string folder;
  yaml::Document nodes;
  ComposeMembers services;
  ComposeMembers configs;
  ComposeMembers secrets;
};

/// A file that values are taken from.
struct ComposeOrigin {
  const ComposeSource* source = nullptr;
  /// For any file but the given one: the place in the given one that all its text leads to.
  std::optional<Span> stand_in;
};

/// A Compose file with the files that it uses. Each is read once, and all work on them draws on one
/// allowance.
class ComposeProject {
 public:
  ComposeProject(const FileTree& tree, std::string top, const std::string& path,
                 std::string_view text);

  [[nodiscard]] const ComposeSource& given() const { return *given_; }
  /// These three give null where there is no such file to read.
  const ComposeSource* main_file();
  const ComposeSource* compose_file(const std::string& path);
  const ComposeVariables* env_file(const std::string& path, EnvFormat format = EnvFormat::compose);
  /// Those of `.env`.
  [[nodiscard]] const ComposeVariables& variables() const { return variables_; }
  [[nodiscard]] const std::vector<std::string>& inputs() const { return inputs_; }
  Allowance& allowance() { return allowance_; }
  /// Whether a limit has kept some of the project from being read.
  [[nodiscard]] bool is_past_limit() const { return is_past_limit_ || allowance_.is_spent(); }
  void mark_past_limit() { is_past_limit_ = true; }

  /// Empty for anything but a mapping.
  ComposeMembers members(const yaml::Node* mapping);
  /// The items of a sequence. A scalar stands for a sequence of itself.
  std::vector<const yaml::Node*> items(const yaml::Node* node);
  /// A scalar after interpolation. `quoting` replaces the one for its style.
  MappedText value(const ComposeOrigin& origin, const yaml::Node& node, Quoting quoting = nullptr);
  /// The same without a map. Empty for null.
  std::string text(const ComposeOrigin& origin, const yaml::Node* node);

 private:
  std::optional<std::string> read(const std::string& path);
  void parse(ComposeSource& source, const std::string& path, std::string text);

  const FileTree& tree_;
  std::string top_;
  /// Enough for thousands of services.
  Allowance allowance_{std::size_t{8} << 20U};
  std::map<std::string, std::optional<ComposeSource>> compose_files_;
  std::map<std::pair<std::string, EnvFormat>, std::optional<ComposeVariables>> env_files_;
  const ComposeSource* given_ = nullptr;
  ComposeVariables variables_;
  std::vector<std::string> inputs_;
  bool is_past_limit_ = false;
};

}  // namespace cronlint::docker
