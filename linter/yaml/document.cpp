#include "linter/yaml/document.hpp"

#include <functional>
#include <unordered_set>

#include "core/text/ascii.hpp"
#include "linter/yaml/readers.hpp"

namespace cronlint::yaml {

namespace {

/// A quoted `"<<"` is an ordinary key.
bool is_merge_key(const Node& key) {
  return key.style == Node::Style::plain && key.value == "<<";
}

/// The members that are written in a mapping, but for `<<`.
std::vector<Member> own_members(const Node& mapping) {
  std::vector<Member> members;
  for (std::size_t index = 0; index + 1 < mapping.children.size(); index += 2) {
    if (!is_merge_key(*mapping.children[index])) {
      members.push_back({mapping.children[index], mapping.children[index + 1]});
    }
  }
  return members;
}

/// Pushes what a mapping merges in, so that the node which takes precedence is on top.
void push_merged_nodes(const Node& mapping, std::vector<const Node*>& stack) {
  for (std::size_t index = 0; index + 1 < mapping.children.size(); index += 2) {
    if (is_merge_key(*mapping.children[index])) {
      stack.push_back(mapping.children[index + 1]);
    }
  }
}

}  // namespace

bool is_true(std::string_view value) {
  return is_one_of(lower_case(value.substr(0, 5)), {"true", "yes", "on", "1"});
}

bool has_merge(const Node& node) {
  if (node.type != Node::Type::mapping) {
    return false;
  }
  std::vector<const Node*> merged;
  push_merged_nodes(node, merged);
  return !merged.empty();
}

MergedMembers merge_members(const Node* mapping) {
  if (mapping == nullptr || mapping->type != Node::Type::mapping) {
    return {};
  }
  const std::vector<Member> own = own_members(*mapping);
  std::vector<const Node*> pending;
  push_merged_nodes(*mapping, pending);
  if (pending.empty()) {
    return {own, mapping->children.size()};
  }
  MergedMembers result{.visited_nodes = mapping->children.size()};
  std::unordered_set<std::string_view> names;
  for (const Member member : own) {
    names.insert(member.key->value);
  }
  // Each node is visited once, which also ends a loop of aliases.
  std::unordered_set<const Node*> visited{mapping};
  while (!pending.empty()) {
    const Node* node = pending.back();
    pending.pop_back();
    if (!visited.insert(node).second) {
      continue;
    }
    result.visited_nodes += node->children.size();
    if (node->type == Node::Type::sequence) {
      pending.insert(pending.end(), node->children.rbegin(), node->children.rend());
      continue;
    }
    const std::vector<Member> offered = own_members(*node);
    for (const Member member : offered) {
      result.visited_nodes += member.key->value.size() / bytes_per_node;
      if (!names.contains(member.key->value)) {
        result.members.push_back(member);
      }
    }
    // Names are taken only now, since of two equal keys in one mapping the last counts.
    for (const Member member : offered) {
      names.insert(member.key->value);
    }
    push_merged_nodes(*node, pending);
  }
  result.members.insert(result.members.end(), own.begin(), own.end());
  return result;
}

std::vector<Member> members_of(const Node* mapping) {
  return merge_members(mapping).members;
}

Member find_member(const Node* mapping, std::string_view name) {
  Member found;
  for (const Member member : members_of(mapping)) {
    found = member.key->value == name ? member : found;
  }
  return found;
}

bool read_documents(std::string_view text, const std::function<void(const Document&)>& take) {
  const ParseEnd end = parse_documents(text, take);
  if (end.has_too_many_nodes) {
    return false;
  }
  return !end.unparsed || outline_documents(text, *end.unparsed, take);
}

std::vector<Span> find_anchored_spans(std::string_view text) {
  std::vector<Span> spans;
  const ParseEnd end = parse_documents(text, [&](const Document& document) {
    for (const Node& node : document) {
      const bool is_inside_last = !spans.empty() && node.span.begin < spans.back().end;
      if (node.has_anchor && !is_inside_last) {
        spans.push_back(node.span);
      }
    }
  });
  // Where the text is no valid YAML, nobody knows how far an anchor reaches.
  for (std::size_t offset = text.find(" &", end.unparsed.value_or(text.size()));
       offset != std::string_view::npos; offset = text.find(" &", offset + 1)) {
    if (is_identifier(byte_at(text, offset + 2))) {
      spans.push_back({offset, text.size()});
      break;
    }
  }
  return spans;
}

}  // namespace cronlint::yaml
