#include "linter/sources/yaml/document.hpp"

#include <functional>
#include <iterator>

#include "core/text/ascii.hpp"
#include "linter/sources/yaml/readers.hpp"

namespace cronlint::yaml {

namespace {

void add_own_members(const Node& mapping, std::vector<Member>& members) {
  for (std::size_t index = 0;
       mapping.type == Node::Type::mapping && index + 1 < mapping.children.size(); index += 2) {
    members.push_back({mapping.children[index], mapping.children[index + 1]});
  }
}

}  // namespace

bool is_true(std::string_view value) {
  return is_one_of(lower_case(value.substr(0, 5)), {"true", "yes", "on", "1"});
}

std::vector<Member> members_of(const Node* mapping) {
  std::vector<Member> own;
  std::vector<Member> members;
  if (mapping != nullptr) {
    add_own_members(*mapping, own);
  }
  for (const auto& [key, value] : own) {
    if (key->value == "<<") {
      add_own_members(value->type == Node::Type::sequence && !value->children.empty()
                          ? *value->children.front()
                          : *value,
                      members);
    }
  }
  std::ranges::copy_if(own, std::back_inserter(members),
                       [](Member member) { return member.key->value != "<<"; });
  return members;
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
