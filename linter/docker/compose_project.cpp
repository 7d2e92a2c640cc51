#include "linter/docker/compose_project.hpp"

#include <unordered_map>

#include "core/limits.hpp"
#include "linter/docker/quotings.hpp"
#include "linter/docker/words.hpp"
#include "linter/tree/paths.hpp"
#include "linter/yaml/scalar.hpp"

namespace cronlint::docker {
namespace {

// What these count for in the allowance.
constexpr std::size_t compose_node_cost = 16;
constexpr std::size_t compose_file_cost = 4096;

constexpr std::size_t longest_compose_path = 4096;
constexpr std::size_t most_compose_links = 16;

std::string with_doubled(std::string_view text, std::string_view special) {
  std::string result;
  for (const char byte : text) {
    result.append(contains(special, byte) ? 2 : 1, byte);
  }
  return result;
}

/// New text needs its dollars doubled, as well as what YAML asks for.
Quoting compose_quoting_for(yaml::Node::Style style) {
  switch (style) {
    case yaml::Node::Style::double_quoted:
      return [](std::string_view text) { return in_json_string(with_doubled(text, "$")); };
    case yaml::Node::Style::single_quoted:
      return [](std::string_view text) { return std::optional(with_doubled(text, "$'")); };
    case yaml::Node::Style::block:
      return [](std::string_view text) { return std::optional(with_doubled(text, "$")); };
    default:
      return [](std::string_view text) -> std::optional<std::string> {
        // These may end a plain scalar.
        if (text.find_first_of(":#,[]{}\n") != std::string_view::npos) {
          return std::nullopt;
        }
        return with_doubled(text, "$");
      };
  }
}

/// The reader's nodes last only as long as its callback.
void copy_yaml_nodes(const yaml::Document& from, yaml::Document& to) {
  std::unordered_map<const yaml::Node*, const yaml::Node*> copies;
  for (const yaml::Node& node : from) {
    copies[&node] = &to.emplace_back(node);
  }
  for (yaml::Node& node : to) {
    for (const yaml::Node*& child : node.children) {
      child = copies.at(child);
    }
  }
}

/// The path with all links followed, unless it leads out of `top`.
std::optional<std::string> follow_links_below(const FileTree& tree, const std::string& top,
                                              std::string path) {
  for (std::size_t links = 0; links < most_compose_links && path_below(top, path); ++links) {
    std::size_t end = top.size();
    std::optional<std::string> target;
    while (!target && end < path.size()) {
      end = std::min(path.find('/', end + 1), path.size());
      if (const auto link = tree.link_target(path.substr(0, end))) {
        target = *link;
      }
    }
    if (!target) {
      return path;
    }
    path = resolve_path(parent_path(path.substr(0, end)), *target + path.substr(end));
  }
  return std::nullopt;
}

}  // namespace

const yaml::Node* value_at(const ComposeMembers& members, std::string_view name) {
  const auto found = members.find(name);
  return found == members.end() ? nullptr : found->second.value;
}

bool is_null_node(const yaml::Node* node) {
  if (node == nullptr) {
    return true;
  }
  const bool is_plain =
      node->type == yaml::Node::Type::scalar && node->style == yaml::Node::Style::plain;
  return is_plain && is_one_of(node->value, {"", "~", "null", "Null", "NULL"});
}

ComposeProject::ComposeProject(const FileTree& tree, std::string top, const std::string& path,
                               std::string_view text)
    : tree_(tree), top_(std::move(top)) {
  ComposeSource& source = compose_files_[path].emplace();
  parse(source, path, std::string(text));
  given_ = &source;
  if (const ComposeVariables* variables = env_file(join_path(source.folder, ".env"))) {
    variables_ = *variables;
  }
  // `${PWD}/crontab` is written for a Compose that is started in the file's folder.
  variables_.emplace("PWD", source.folder);
}

std::optional<std::string> ComposeProject::read(const std::string& path) {
  const bool is_usable = path.size() <= longest_compose_path && !contains(path, opaque_byte);
  if (!is_usable || !allowance_.spend(compose_file_cost)) {
    return std::nullopt;
  }
  const std::optional<std::string> real = follow_links_below(tree_, top_, path);
  if (!real) {
    return std::nullopt;
  }
  auto text = tree_.read(*real, mebibyte + 1);
  if (!text || !allowance_.spend(text->size())) {
    return std::nullopt;
  }
  if (text->size() > mebibyte) {
    mark_past_limit();
    return std::nullopt;
  }
  inputs_.push_back(path);
  return std::move(*text);
}

void ComposeProject::parse(ComposeSource& source, const std::string& path, std::string text) {
  source.text = std::move(text);
  source.folder = parent_path(path);
  const bool is_read = yaml::read_documents(source.text, [&](const yaml::Document& document) {
    if (source.nodes.empty()) {
      copy_yaml_nodes(document, source.nodes);
    }
  });
  if (!is_read) {
    mark_past_limit();
  }
  if (!is_read || source.nodes.empty()) {
    return;
  }
  ComposeMembers root = members(&source.nodes.front());
  source.configs = members(value_at(root, "configs"));
  source.secrets = members(value_at(root, "secrets"));
  if (root.contains("services")) {
    source.services = members(value_at(root, "services"));
    return;
  }
  // Version 1 has its services at the top.
  std::erase_if(root, [](const auto& entry) {
    const auto& [name, member] = entry;
    return member.value->type != yaml::Node::Type::mapping || name.starts_with("x-") ||
           is_one_of(name, {"networks", "volumes", "configs", "secrets", "models"});
  });
  source.services = std::move(root);
}

const ComposeSource* ComposeProject::compose_file(const std::string& path) {
  const auto [entry, is_new] = compose_files_.try_emplace(path);
  std::optional<ComposeSource>& source = entry->second;
  if (is_new) {
    if (std::optional<std::string> content = read(path)) {
      parse(source.emplace(), path, std::move(*content));
    }
  }
  return source ? &*source : nullptr;
}

const ComposeSource* ComposeProject::main_file() {
  for (const char* name :
       {"compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"}) {
    if (const ComposeSource* source = compose_file(join_path(given_->folder, name))) {
      return source;
    }
  }
  return nullptr;
}

const ComposeVariables* ComposeProject::env_file(const std::string& path, EnvFormat format) {
  const auto [entry, is_new] = env_files_.try_emplace({path, format});
  std::optional<ComposeVariables>& parsed = entry->second;
  if (is_new) {
    const std::optional<std::string> content = read(path);
    if (content && format == EnvFormat::raw) {
      parsed = parse_raw_env_file(*content);
    } else if (content) {
      parsed = parse_env_file(*content, variables_, allowance_);
    }
  }
  return parsed ? &*parsed : nullptr;
}

std::vector<const yaml::Node*> ComposeProject::items(const yaml::Node* node) {
  if (is_null_node(node) || !allowance_.spend(compose_node_cost * (node->children.size() + 1))) {
    return {};
  }
  if (node->type == yaml::Node::Type::sequence) {
    return node->children;
  }
  return {node};
}

ComposeMembers ComposeProject::members(const yaml::Node* mapping) {
  if (allowance_.is_spent()) {
    return {};
  }
  const yaml::MergedMembers merged = yaml::merge_members(mapping);
  // A key and its value count as one.
  if (!allowance_.spend(compose_node_cost * merged.visited_nodes / 2)) {
    return {};
  }
  ComposeMembers result;
  for (const yaml::Member member : merged.members) {
    if (!allowance_.spend(member.key->value.size())) {
      return {};
    }
    result.insert_or_assign(member.key->value, member);
  }
  return result;
}

MappedText ComposeProject::value(const ComposeOrigin& origin, const yaml::Node& node,
                                 Quoting quoting) {
  MappedText result;
  const bool is_scalar = node.type == yaml::Node::Type::scalar;
  const bool is_too_long = is_scalar && node.span.size() > mebibyte;
  if (is_too_long) {
    mark_past_limit();
  }
  if (is_scalar && !is_too_long && allowance_.spend(node.span.size())) {
    if (quoting == nullptr) {
      quoting = compose_quoting_for(node.style);
    }
    result =
        interpolate(yaml::mapped_value(origin.source->text, node), variables_, quoting, allowance_);
  } else {
    result.put({&opaque_byte, 1}, node.span, refuse_every_edit);
  }
  if (origin.stand_in) {
    result.map.clear();
    result.map.add(result.text.size(), *origin.stand_in, refuse_every_edit);
  }
  return result;
}

std::string ComposeProject::text(const ComposeOrigin& origin, const yaml::Node* node) {
  if (is_null_node(node)) {
    return {};
  }
  return value(origin, *node).text;
}

}  // namespace cronlint::docker
